import { bind, define, html, useState } from 'hook-element';
import { useForm } from 'hook-element/recipes';
import { delay } from '../../examples/network.js';
import { styles } from '../../examples/theme.js';

const validate = ({ email }: { email: string }) => ({
  email: email.includes('@') ? undefined : 'An address has an @ in it.',
});

/** Holds a form's values, errors and submission, and gives a binding for each field. */
define('demo-use-form', { styles }, () => {
  const { field, errors, touched, isSubmitting, handleSubmit } = useForm({ email: '' }, validate);
  const [status, setStatus] = useState('');

  const subscribe = handleSubmit(async ({ email }) => {
    await delay(600);
    setStatus(`Subscribed ${email}.`);
  });
  const error = touched.email ? errors.email : undefined;

  return html`
    <form class="row" @submit=${subscribe}>
      <input
        class="grow"
        aria-label="Email"
        placeholder="Email"
        aria-invalid=${!!error}
        ${bind(field('email'))}
      />
      <button>${isSubmitting ? 'Sending…' : 'Subscribe'}</button>
    </form>
    <output class=${error ? 'error' : ''}>${error ?? status}</output>
  `;
});
