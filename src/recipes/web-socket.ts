import { useEffectEvent, useHook, useSyncExternalStore } from '../index.js';
import { addressOf } from './support/arguments.js';

type Message = Parameters<WebSocket['send']>[0];

/** What `useWebSocket` gives. */
export interface WebSocketConnection<Data = string> {
  readonly status: 'connecting' | 'open' | 'closed';
  /** The last message as it arrived: text, or a `Blob`. */
  readonly data: Data | undefined;
  /** Sends a message, or holds it while connecting. Gives `false` if the socket is closed. */
  readonly send: (message: Message) => boolean;
}

/**
 * Keeps a WebSocket open to `url`. `null` closes it. If the server closes it, it stays closed.
 *
 * @example
 * const { status, data, send } = useWebSocket('/chat');
 * return html`<button @click=${() => send('Hello')}>${status}</button> ${data}`;
 */
export function useWebSocket<Data extends string | Blob = string>(
  url: string | URL | null | undefined,
): WebSocketConnection<Data> {
  const address = addressOf('useWebSocket', url);
  // Unlike a memo, this is also made afresh when a removed element is put back.
  const connection = useHook<Connection<Data>, Connection<Data>>({
    updateStrategy: [address],
    updateState: (coordinator) => (coordinator.state = new Connection(address)),
    value: ({ state }) => state,
  });
  const { status, data } = useSyncExternalStore(connection.open, () => connection.snapshot);
  const send = useEffectEvent((message: Message) => connection.send(message));
  return { status, data, send };
}

/** One socket's life, as a store that connects when it is subscribed to. */
class Connection<Data> {
  snapshot: Omit<WebSocketConnection<Data>, 'send'>;
  readonly #address: string | null;
  readonly #held: Message[] = [];
  #socket: WebSocket | undefined;

  constructor(address: string | null) {
    this.#address = address;
    this.snapshot = { status: address === null ? 'closed' : 'connecting', data: undefined };
  }

  readonly open = (onChange: () => void): (() => void) => {
    if (this.#address === null) return () => {};
    const update = (change: Partial<typeof this.snapshot>): void => {
      this.snapshot = { ...this.snapshot, ...change };
      onChange();
    };

    let socket: WebSocket;
    try {
      socket = this.#socket = new WebSocket(this.#address);
    } catch (error) {
      update({ status: 'closed' });
      throw error;
    }
    socket.onopen = () => {
      for (const message of this.#held.splice(0)) socket.send(message);
      update({ status: 'open' });
    };
    socket.onmessage = ({ data }) => update({ data });
    socket.onclose = () => update({ status: 'closed' });

    return () => {
      socket.onopen = socket.onmessage = socket.onclose = null;
      socket.close();
      update({ status: 'closed' });
    };
  };

  send(message: Message): boolean {
    const socket = this.#socket;
    if (this.snapshot.status === 'connecting') this.#held.push(message);
    else if (socket && socket.readyState === socket.OPEN) socket.send(message);
    else return false;
    return true;
  }
}
