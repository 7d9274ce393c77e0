// The comments around a range, whose form ../hydrate/markers.ts explains.
import { CLOSE, OPEN, VIEW } from '../hydrate/markers.js';

/** Joined, so that it is one string and not a tree of its parts. */
const comment = (...parts: unknown[]): string => ['<!--', ...parts, '-->'].join('');

export function opening(level: number, label: string): string {
  return `<!--${OPEN}${level} ${label}-->`;
}

const viewOpenings: string[] = [];
const closings: string[] = [];

export function viewOpening(level: number, idList: string): string {
  if (idList) return opening(level, VIEW + idList);
  return (viewOpenings[level] ??= comment(OPEN, level, ' ', VIEW));
}

export function closing(level: number): string {
  return (closings[level] ??= comment(CLOSE, level));
}
