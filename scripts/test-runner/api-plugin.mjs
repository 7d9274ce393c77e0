// The test server's API, on the same origin as the tests.
//
//   /api/echo     Any method. Answers JSON: { method, headers, query, body }, with the body as text.
//                 ?status=404 chooses the status.
//   /api/empty    Answers 204.
//   /api/broken   Answers 200 with JSON that is cut short.
//                 On all three, ?delay=50 waits that many milliseconds first.
//
//   /api/socket   A WebSocket that sends each message back, text or binary. The message "close"
//                 makes the server close it normally, and "drop" cuts the connection (code 1006).
//                 ?greeting=hi makes it send "hi" as soon as it opens.
//
//   /api/served   A page that Node renders and streams, and its scripts: see served-page.mjs.
import { text } from 'node:stream/consumers';
import { setTimeout as sleep } from 'node:timers/promises';
import { WebSocketServer } from 'ws';
import { answerServedPage } from './served-page.mjs';

const ROUTES = {
  '/api/echo'(context, body) {
    const { method, headers, query } = context;
    context.status = Number(query.status ?? 200);
    context.body = JSON.stringify({ method, headers, query, body });
  },
  '/api/empty'(context) {
    context.status = 204;
  },
  '/api/broken'(context) {
    context.body = '{"cut": "sho';
  },
};

async function answerRequest(context, next) {
  const route = ROUTES[context.path];
  if (!route) return next();
  // Tests abort requests on purpose, which ends the body early.
  const body = await text(context.req).catch(() => '');
  await sleep(Number(context.query.delay ?? 0));
  context.set('Cache-Control', 'no-store');
  context.type = 'json';
  route(context, body);
}

function echoMessages(socket, greeting) {
  if (greeting !== null) socket.send(greeting);
  socket.on('error', () => socket.terminate());
  socket.on('message', (data, binary) => {
    const command = binary ? undefined : String(data);
    if (command === 'close') socket.close(1000);
    else if (command === 'drop') socket.terminate();
    else socket.send(data, { binary });
  });
}

export function apiPlugin() {
  const sockets = new WebSocketServer({ noServer: true });
  return {
    name: 'api',
    serverStart({ app, server }) {
      // First in line, so that the dev server neither caches nor transforms the answers.
      app.middleware.unshift(answerRequest, answerServedPage);
      server.on('upgrade', (request, connection, head) => {
        const { pathname, searchParams } = new URL(request.url, 'http://localhost');
        if (pathname === '/api/socket') {
          sockets.handleUpgrade(request, connection, head, (socket) =>
            echoMessages(socket, searchParams.get('greeting')),
          );
        } else if (pathname.startsWith('/api/')) {
          connection.end('HTTP/1.1 404 Not Found\r\n\r\n');
        }
      });
    },
    serverStop() {
      for (const socket of sockets.clients) socket.terminate();
    },
  };
}
