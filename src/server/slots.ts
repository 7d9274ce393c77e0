// A host's children find context, and boundaries, by way of the slot that takes them.
import { rechain, type Place, type Root } from './place.js';
import type { Task } from './task.js';
import type { Writer } from './writer.js';

type Write = Task['work'];

/** Runs `write` at the place that `locate` gives once `root` has the slot, or never will. */
function whenSlotIsKnown(
  writer: Writer,
  place: Place,
  root: Root,
  name: string,
  locate: () => Place,
  write: Write,
): void {
  if (!root.mayGainSlot(name)) return write(writer, locate());
  const task = writer.defer(place, write);
  root.whenSlotIsKnown(name, () => {
    if (task.isDone) return;
    task.moveTo(locate());
    task.schedule();
  });
}

/** Writes the children of a host as those of its default slot, until a tag names another. */
export function writeAssigned(writer: Writer, place: Place, root: Root, write: Write): void {
  const unassigned = place.context;
  const locate = (): Place => {
    const assumed = (root.slot('') ?? place).context;
    return { ...place, context: assumed, assignment: { root, unassigned, assumed } };
  };
  whenSlotIsKnown(writer, place, root, '', locate, write);
}

/** Writes a tag whose `slot` attribute is `name`. What is inside it is assigned to nothing. */
export function writeInSlot(writer: Writer, place: Place, name: string, write: Write): void {
  if (!place.assignment) return write(writer, place);
  const { root, unassigned, assumed } = place.assignment;
  const locate = (): Place => {
    const outer = root.slot(name)?.context ?? unassigned;
    const context = outer === assumed ? place.context : rechain(place.context, assumed, outer);
    const isProvidedByHost = place.isProvidedByHost || outer !== unassigned;
    return { ...place, context, isProvidedByHost, assignment: undefined };
  };
  whenSlotIsKnown(writer, place, root, name, locate, write);
}
