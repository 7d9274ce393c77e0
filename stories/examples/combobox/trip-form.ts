import { css, define, html, ref, useRef, useState } from 'hook-element';
import { styles } from '../theme.js';
import './combo-box.js';

const CITIES = [
  { value: 'AKL', label: 'Auckland' },
  { value: 'CPT', label: 'Cape Town' },
  { value: 'KRK', label: 'Kraków' },
  { value: 'LIM', label: 'Lima', disabled: true },
  { value: 'LIS', label: 'Lisbon' },
  { value: 'YUL', label: 'Montréal' },
  { value: 'OSL', label: 'Oslo' },
  { value: 'GRU', label: 'São Paulo' },
  { value: 'ICN', label: 'Seoul' },
];

const roomForTheList = css`
  :host {
    min-height: 26rem;
  }
`;

/** Two `combo-box` elements in a plain form. */
export const TripForm = define(
  'trip-form',
  {
    properties: {
      /** Disables the `fieldset` around the fields. */
      disabled: Boolean,
    },
    styles: [styles, roomForTheList],
  },
  ({ disabled }) => {
    const [report, setReport] = useState('');
    const destination = useRef<HTMLElementTagNameMap['combo-box']>();

    const reporting = (verb: string) => (event: Event) => {
      event.preventDefault();
      const data = new FormData(event.currentTarget as HTMLFormElement);
      setReport(`${verb}: from ${data.get('from') || '?'} to ${data.get('to') || '?'}`);
    };

    return html`
      <h2>Plan a trip</h2>
      <form @change=${reporting('Draft')} @submit=${reporting('Booked')} @reset=${() => setReport('')}>
        <fieldset class="stack" ?disabled=${disabled}>
          <combo-box name="from" value="OSL" required .options=${CITIES}>From</combo-box>
          <combo-box name="to" placeholder="Type a city" required .options=${CITIES} ${ref(destination)}>
            To
            <span slot="empty">We do not fly there.</span>
          </combo-box>
          <div class="row">
            <button class="primary">Book</button>
            <button type="button" @click=${() => destination.current?.show()}>Browse cities</button>
            <button type="reset" class="quiet">Reset</button>
          </div>
        </fieldset>
      </form>
      <output>${report}</output>
    `;
  },
);
