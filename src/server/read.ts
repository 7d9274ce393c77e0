import { withoutNul } from './escape.js';
import { Provision, Root } from './place.js';
import type { Request } from './request.js';
import { Task, type Piece } from './task.js';
import { CHUNK_SIZE, IdSource, Writer } from './writer.js';

/** How long a render keeps the thread before timers, its own signal's too, and other requests. */
const TURN_MS = 20;

function nextTurn(): Promise<void> {
  const { setImmediate } = globalThis as { setImmediate?: (callback: () => void) => void };
  return new Promise((resolve) => (setImmediate ?? setTimeout)(resolve));
}

function firstTask(request: Request, value: unknown): Task {
  const { context: pairs = [], idPrefix = '' } = request.options;
  let context: Provision | undefined;
  for (const [key, provided] of pairs) context = new Provision(key, provided, context);
  const task = new Task(
    request,
    { context, root: new Root() },
    (writer, place) => writer.writeValue(place, value),
    new Writer(request, new IdSource(`${idPrefix}h`)),
  );
  task.open().schedule();
  return task;
}

/** Gives the output in order. No task runs unless the reader is asking for more. */
export async function* read(request: Request, value: unknown): AsyncGenerator<string, void> {
  const unread: Piece[] = [firstTask(request, value)];
  let html = '';
  try {
    request.start();
    // The caller may be a body, and bodies do not nest.
    await undefined;
    let turnEnd = performance.now() + TURN_MS;
    while (unread.length && !request.isOver) {
      const piece = unread.at(-1)!;
      if (!(piece instanceof Task)) {
        html += typeof piece === 'string' ? piece : piece();
        unread.pop();
      } else if (piece.isDone) {
        unread.pop();
        while (piece.pieces!.length) unread.push(piece.pieces!.pop()!);
      } else if (html.length > (request.canRun(piece) ? CHUNK_SIZE / 2 : 0)) {
        yield withoutNul(html);
        html = '';
      } else if (performance.now() > turnEnd) {
        await nextTurn();
        turnEnd = performance.now() + TURN_MS;
      } else {
        await request.advance(piece);
      }
    }
  } finally {
    request.end();
  }
  if (request.failure) throw request.failure[0];
  if (html) yield withoutNul(html);
}
