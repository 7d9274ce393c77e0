import { expect } from '@open-wc/testing';
import { hookView, html, useEffect, useLayoutEffect } from 'hook-element';
import { useWebSocket } from 'hook-element/recipes';
import { mount } from '../support/elements.js';
import { act } from '../support/show.js';
import { replace, testHook, until } from './helpers.js';

const ADDRESS = `ws://${location.host}/api/socket`;

describe('the messages of useWebSocket', () => {
  it('all reach the latest onMessage, equal ones too', async () => {
    const heard = [];
    const tester = testHook(
      (name) => useWebSocket(ADDRESS, { onMessage: (data) => heard.push(`${name} ${data}`) }),
      'old',
    );
    tester.update('new');
    for (const message of 'aab') tester.value.send(message);
    await until(() => heard.length === 3);
    expect(heard).to.eql(['new a', 'new a', 'new b']);
  });

  it('need a function as onMessage', () => {
    expect(() => testHook(() => useWebSocket(null, { onMessage: 'log' }))).to.throw(
      /useWebSocket's onMessage.*function/,
    );
  });

  for (const [phase, useAnyEffect] of Object.entries({ useEffect, useLayoutEffect })) {
    it(`go to the room of the render whose ${phase} sends them, a child’s too`, async () => {
      const sent = { a: [], b: [] };
      class Watched extends WebSocket {
        send(message) {
          sent[this.url.at(-1)].push(message);
          super.send(message);
        }
      }
      replace(window, 'WebSocket', { value: Watched });
      const useRoom = (who, room, send) =>
        useAnyEffect(() => {
          send(`${who} joins ${room}`);
          return () => send(`${who} leaves ${room}`);
        }, [room]);
      const child = hookView((room, send) => useRoom('child', room, send));
      const element = await mount(
        { properties: { room: { type: String, default: 'a' } } },
        ({ room }) => {
          const { send } = useWebSocket(`${ADDRESS}?${room}`);
          useRoom('host', room, send);
          return html`${child(room, send)}`;
        },
      );
      await until(() => sent.a.length === 2);
      await act(() => (element.room = 'b'));
      await until(() => sent.b.length >= 2);
      element.remove();
      for (const [room, messages] of Object.entries(sent)) {
        expect(messages).to.have.members(
          ['child joins', 'host joins', 'child leaves', 'host leaves'].map((it) => `${it} ${room}`),
        );
      }
    });
  }
});
