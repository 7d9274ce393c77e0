import { once } from 'node:events';
import { createServer } from 'node:net';

/** A port that the system says is free, so that several runs can share a machine. */
export async function freePort() {
  const server = createServer().listen(0, 'localhost');
  await once(server, 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return port;
}
