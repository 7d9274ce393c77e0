import {
  define,
  formAction,
  hookView,
  html,
  useActionState,
  useEvent,
  useFormStatus,
  useOptimistic,
} from 'hook-element';
import { messageOf } from '../network.js';
import { cardStyles } from '../theme.js';
import { readAccount, register, type Account } from './accounts.js';
import './topic-picker.js';

interface SignUpState {
  workspaces: string[];
  /** What the fields go back to when the action ends and the form resets. */
  draft: Account;
  message?: string;
  isError?: boolean;
}

const TOPICS = ['Releases', 'Guides', 'Security'];
const BLANK: Account = { workspace: '', email: '', topics: [] };
const INITIAL: SignUpState = { workspaces: ['design', 'docs'], draft: BLANK };

const workspaceRow = ({ name, status }: { name: string; status: string }) => html`
  <li><span class="grow">${name}</span> <small>${status}</small></li>
`;

const submitButton = hookView(() => {
  const { pending } = useFormStatus();
  // Unlike `disabled`, this refuses a second submission and leaves the focus where it is.
  const ignoreWhilePending = (event: Event) => pending && event.preventDefault();
  return html`
    <button class="primary" aria-disabled=${pending} @click=${ignoreWhilePending}>
      ${pending ? 'Signing up…' : 'Sign up'}
    </button>
  `;
});

/**
 * A form with an action. The new workspace is listed at once, and taken back if it is refused.
 *
 * @slot - The heading's text.
 * @csspart workspaces - The list of workspaces.
 */
export const SignUpForm = define(
  'sign-up-form',
  {
    properties: {
      /** How many milliseconds the pretend server takes to answer. */
      latency: { type: Number, default: 1200 },
    },
    styles: cardStyles,
  },
  ({ latency }) => {
    /** The server accepted an account. */
    const announceSignUp = useEvent<Account>('sign-up');

    const [state, signUp] = useActionState(
      async ({ workspaces }: SignUpState, account: Account): Promise<SignUpState> => {
        try {
          await register(account, workspaces, latency);
        } catch (error) {
          return { workspaces, draft: account, message: messageOf(error), isError: true };
        }
        announceSignUp(account);
        const message = `Welcome to ${account.workspace}.`;
        return { workspaces: [...workspaces, account.workspace], draft: BLANK, message };
      },
      INITIAL,
    );

    const [rows, addRow] = useOptimistic(
      state.workspaces.map((name) => ({ name, status: 'Ready' })),
      (known, name: string) => [...known, { name, status: 'Creating…' }],
    );

    function submit(data: FormData) {
      const account = readAccount(data);
      addRow(account.workspace);
      signUp(account);
    }

    return html`
      <h2><slot>Create a workspace</slot></h2>
      <form class="stack" ${formAction(submit)}>
        <label>
          Workspace name
          <input
            name="workspace"
            value=${state.draft.workspace}
            required
            pattern=".*\\S.*"
            autocomplete="off"
          />
        </label>
        <label>
          Email
          <input
            name="email"
            type="email"
            value=${state.draft.email}
            required
            autocomplete="email"
          />
        </label>
        <topic-picker name="topic" required .topics=${TOPICS} .defaultValue=${state.draft.topics}>
          Write to me about
        </topic-picker>
        <div class="row spread">
          <p role="status" class=${state.isError ? 'error' : ''}>${state.message}</p>
          ${submitButton()}
        </div>
      </form>
      <section class="box">
        <h3>Workspaces</h3>
        <ul part="workspaces" class="list">
          ${rows.map(workspaceRow)}
        </ul>
      </section>
    `;
  },
);
