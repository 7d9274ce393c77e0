/** The source of a row that the last render did not have. */
export const NEW = -1;

/** Gives, for each of `keys`, its index in `previous`. Equal keys are paired in order. */
export function matchKeys(previous: unknown[], keys: unknown[]): number[] {
  const sources = new Array<number>(keys.length).fill(NEW);
  let start = 0;
  let end = keys.length;
  let previousEnd = previous.length;
  // Most changes leave both ends alone, which then need no map.
  for (; start < end && start < previousEnd && keys[start] === previous[start]; start++) {
    sources[start] = start;
  }
  while (start < end && start < previousEnd && keys[end - 1] === previous[previousEnd - 1]) {
    sources[--end] = --previousEnd;
  }
  if (start === end || start === previousEnd) return sources;

  const firstIndex = new Map<unknown, number>();
  const nextWithKey = new Array<number>(previousEnd);
  for (let index = previousEnd - 1; index >= start; index--) {
    nextWithKey[index] = firstIndex.get(previous[index]) ?? NEW;
    firstIndex.set(previous[index], index);
  }
  for (let index = start; index < end; index++) {
    const source = (sources[index] = firstIndex.get(keys[index]) ?? NEW);
    if (source !== NEW) firstIndex.set(keys[index], nextWithKey[source]);
  }
  return sources;
}

/**
 * Marks the most rows that can stay where they are: a longest run of rising `sources`. It holds the
 * `pinned` indexes, as far as they are in order, the earlier in that list first.
 */
export function rowsThatStay(sources: number[], pinned: number[]): boolean[] {
  for (const pin of pinned) {
    const source = sources[pin] ?? NEW;
    if (source === NEW) continue;
    sources = sources.map((other, index) => (index < pin === other < source ? other : NEW));
  }
  // For each length, the run that ends lowest. Each row remembers the one before it in its run.
  const runEnds: number[] = [];
  const before = new Array<number>(sources.length);
  sources.forEach((source, index) => {
    if (source === NEW) return;
    let high = runEnds.length;
    let low = high && sources[runEnds[high - 1]] < source ? high : 0;
    while (low < high) {
      const middle = (low + high) >> 1;
      if (sources[runEnds[middle]] < source) low = middle + 1;
      else high = middle;
    }
    before[index] = low ? runEnds[low - 1] : NEW;
    runEnds[low] = index;
  });
  const stays = new Array<boolean>(sources.length).fill(false);
  for (let index = runEnds.at(-1) ?? NEW; index !== NEW; index = before[index]) stays[index] = true;
  return stays;
}
