import { define, formAction, html, ref, useFormControl, useRef, useState } from 'hook-element';
import { styles } from '../../examples/theme.js';

define('star-rating', { formAssociated: true, styles }, () => {
  const [stars, setStars] = useState(0);
  const firstStar = useRef<HTMLElement>();
  const { disabled } = useFormControl({
    value: stars || null,
    validity: { valueMissing: !stars },
    message: 'Give at least one star.',
    anchor: firstStar,
    onReset: () => setStars(0),
  });

  const star = (count: number) => html`
    <button
      aria-label="${count} of 3"
      aria-pressed=${count <= stars}
      ?disabled=${disabled}
      ${ref(count === 1 ? firstStar : undefined)}
      @click=${() => setStars(count)}
    >
      ★
    </button>
  `;
  return html`<div class="row">${[1, 2, 3].map(star)}</div>`;
});

/** Makes an element submit, validate, reset and obey a `fieldset` like a native input. */
define('demo-use-form-control', { properties: { disabled: Boolean }, styles }, ({ disabled }) => {
  const [sent, setSent] = useState('nothing');

  return html`
    <form class="row spread" ${formAction((data) => setSent(`${data.get('stars')} of 3`))}>
      <fieldset ?disabled=${disabled}><star-rating name="stars"></star-rating></fieldset>
      <button>Rate</button>
    </form>
    <output>The form sent ${sent}.</output>
  `;
});
