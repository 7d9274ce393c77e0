import { WebSocketServer } from 'ws';

/** Makes an HTTP server send back what a WebSocket at /echo sends, for the useWebSocket story. */
export function serveEcho(httpServer) {
  const sockets = new WebSocketServer({ noServer: true });
  httpServer.on('upgrade', (request, socket, head) => {
    if (request.url !== '/echo') return;
    sockets.handleUpgrade(request, socket, head, (client) => {
      client.on('message', (data, binary) => client.send(data, { binary }));
      client.on('error', () => client.terminate());
    });
  });
}
