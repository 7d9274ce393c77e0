import { expect } from '@open-wc/testing';
import { useLayoutEffect } from 'hook-element';
import { useWebSocket } from 'hook-element/recipes';
import { captureErrors } from '../support/capture.js';
import { mountHook, putBack, replace, testHook, until } from './helpers.js';

const ADDRESS = `ws://${location.host}/api/socket`;

describe('useWebSocket', () => {
  /** The real sockets of this test. */
  let sockets;
  beforeEach(() => {
    sockets = [];
    class Watched extends WebSocket {
      constructor(url) {
        super(url);
        sockets.push(this);
      }
    }
    replace(window, 'WebSocket', { value: Watched });
  });

  async function connected(address = ADDRESS) {
    const tester = testHook(useWebSocket, address);
    await until(() => tester.value.status === 'open');
    return tester;
  }
  const historyOf = (tester) => tester.valueHistory.map(({ status, data }) => [status, data]);

  it('connects, sends, and renders for every message, a repeated one too', async () => {
    const tester = await connected();
    expect(['a', 'a', 'b'].map(tester.value.send)).to.eql([true, true, true]);
    await until(() => tester.value.data === 'b');
    expect(historyOf(tester)).to.eql([
      ['connecting', undefined],
      ...[undefined, 'a', 'a', 'b'].map((data) => ['open', data]),
    ]);
  });

  it('gives a binary message as a Blob', async () => {
    const tester = await connected();
    tester.value.send(new TextEncoder().encode('bytes'));
    await until(() => tester.value.data);
    expect(await tester.value.data.text()).to.equal('bytes');
  });

  it('holds what is sent before it is open, and keeps the order', async () => {
    const tester = testHook(() => {
      const socket = useWebSocket(ADDRESS);
      useLayoutEffect(() => socket.send('first'), []);
      return socket;
    });
    expect(tester.value.send('second')).to.equal(true);
    await until(() => tester.value.data === 'second');
    expect(tester.valueHistory.at(-2).data).to.equal('first');
  });

  for (const command of ['close', 'drop']) {
    it(`reads closed after the server's ${command}, and then refuses to send`, async () => {
      const tester = await connected(`${ADDRESS}?greeting=hi`);
      await until(() => tester.value.data);
      tester.value.send(command);
      await until(() => tester.value.status === 'closed');
      expect([tester.value.data, tester.value.send('late')]).to.eql(['hi', false]);
    });
  }

  it('reads closed if the server refuses it', async () => {
    const tester = testHook(useWebSocket, `ws://${location.host}/api/nothing`);
    await until(() => tester.value.status === 'closed');
    expect(historyOf(tester).flat()).not.to.include('open');
  });

  it('shows nothing of the old socket beside a new URL, and keeps its send', async () => {
    const tester = await connected(`${ADDRESS}?greeting=old`);
    await until(() => tester.value.data);
    const { send } = tester.value;
    const renders = tester.valueHistory.length;
    send('late');
    tester.update(`${ADDRESS}?other`);
    send('new');
    await until(() => tester.value.data && sockets[0].readyState === WebSocket.CLOSED);
    expect(historyOf(tester).slice(renders)).to.eql([
      ['connecting', undefined],
      ['open', undefined],
      ['open', 'new'],
    ]);
    expect(tester.value.send).to.equal(send);
  });

  it('takes an equal URL object for no change', async () => {
    const tester = await connected(new URL(ADDRESS));
    tester.update(new URL(ADDRESS));
    expect(sockets).to.have.length(1);
  });

  it('is closed for null', async () => {
    const tester = await connected();
    tester.update(null);
    expect([tester.value.status, tester.value.send('a')]).to.eql(['closed', false]);
    await until(() => sockets[0].readyState === WebSocket.CLOSED);
  });

  it('reports a URL that is none, and reads closed', async () => {
    const errors = captureErrors();
    const element = await mountHook(useWebSocket, `${ADDRESS}#fragment`);
    expect(errors.map(({ name }) => name)).to.eql(['SyntaxError']);
    expect(element.result.status).to.equal('closed');
  });

  it('closes on removal, and connects again on return', async () => {
    const element = await mountHook(useWebSocket, ADDRESS);
    await until(() => element.result.status === 'open');
    element.remove();
    expect(element.result.send('a')).to.equal(false);
    await until(() => sockets[0].readyState === WebSocket.CLOSED);
    await putBack(element);
    element.result.send('back');
    await until(() => element.result.data === 'back');
    expect(sockets).to.have.length(2);
  });
});
