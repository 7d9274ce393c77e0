import {
  define,
  html,
  ref,
  useEvent,
  useFormControl,
  useRef,
  useState,
  type PropertyType,
} from 'hook-element';
import { styles } from '../theme.js';

/**
 * Toggle buttons that submit, validate and reset with their form, as a native control does.
 *
 * @slot - The label.
 * @csspart topic - Each button.
 */
export const TopicPicker = define(
  'topic-picker',
  {
    formAssociated: true,
    properties: {
      /** The name under which the form submits each chosen topic. */
      name: { type: String, default: 'topic' },
      /** The topics to choose from. */
      topics: { type: Array as PropertyType<string[]>, default: () => [] },
      /** The topics that are chosen at first, and after a reset. */
      defaultValue: { type: Array as PropertyType<string[]>, default: () => [] },
      /** Whether the form needs at least one topic. */
      required: Boolean,
    },
    styles,
  },
  ({ name, topics, defaultValue, required }) => {
    // Like a native input, it follows its default until the user changes it.
    const [edited, setEdited] = useState<string[]>();
    const chosen = edited ?? defaultValue;
    const firstButton = useRef<HTMLButtonElement>();
    /** The user chose a topic or let one go. The detail holds all that are chosen. */
    const announceChange = useEvent<string[]>('change');

    const value = new FormData();
    for (const topic of chosen) value.append(name, topic);

    const { disabled } = useFormControl({
      value,
      validity: { valueMissing: required && chosen.length === 0 },
      message: 'Choose at least one topic.',
      anchor: firstButton,
      onReset: () => setEdited(undefined),
    });

    function toggle(topic: string) {
      const next = chosen.includes(topic)
        ? chosen.filter((each) => each !== topic)
        : [...chosen, topic];
      setEdited(next);
      announceChange(next);
    }

    const button = (topic: string, index: number) => html`
      <button
        part="topic"
        aria-pressed=${chosen.includes(topic)}
        ${ref(index === 0 ? firstButton : undefined)}
        @click=${() => toggle(topic)}
      >
        ${topic}
      </button>
    `;

    return html`
      <fieldset ?disabled=${disabled}>
        <legend><slot></slot></legend>
        <div class="row">${topics.map(button)}</div>
      </fieldset>
    `;
  },
);
