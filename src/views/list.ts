import { setChildPartValue } from 'lit/directive-helpers.js';
import type { ChildPart } from 'lit/html.js';
import { ScopeKind } from './hook-view.js';
import { InlineScope } from './inline-scope.js';
import { matchKeys, NEW, rowsThatStay } from './list-diff.js';
import { addPart, disconnectPart, Tenant } from './lit-internals.js';
import { moveNodes, nodesInUse, nodesOf, removeAllRows } from './row-nodes.js';
import { ViewCall } from './view-call.js';

/** A row that is a view is that view's scope, with nothing around it. */
type Row = ChildPart | InlineScope;

function partOf(row: Row): ChildPart {
  return row instanceof InlineScope ? row.part : row;
}

function canShow(row: Row, value: unknown): boolean {
  return (
    !(row instanceof InlineScope) ||
    (value instanceof ViewCall && value.kind === (row.kind as object))
  );
}

function disconnectRow(row: Row): void {
  if (row instanceof InlineScope) row.stop();
  else disconnectPart(row);
}

/** The rows of one `repeat`. */
export class List extends Tenant {
  readonly #position: ChildPart;
  #keys: unknown[] = [];
  #rows: Row[] = [];

  constructor(position: ChildPart) {
    super(position, List);
    this.#position = position;
  }

  /** The rows are in place before any is written, so that a value which throws loses none. */
  show(keys: unknown[], values: unknown[]): void {
    if (!this.#fits(keys, values)) this.#arrange(keys, values);
    const rows = this.#rows;
    for (let index = 0; index < rows.length; index++) {
      const row = rows[index];
      const value = values[index];
      if (row instanceof InlineScope) row.receive((value as ViewCall).args, this.isConnected);
      else setChildPartValue(row, value);
    }
  }

  #fits(keys: unknown[], values: unknown[]): boolean {
    return (
      keys.length === this.#keys.length &&
      this.#rows.every((row, at) => keys[at] === this.#keys[at] && canShow(row, values[at]))
    );
  }

  #arrange(keys: unknown[], values: unknown[]): void {
    const previous = this.#rows;
    const sources = matchKeys(this.#keys, keys);
    const dropped: (Row | undefined)[] = [...previous];
    sources.forEach((source, index) => {
      if (source !== NEW && canShow(previous[source], values[index])) dropped[source] = undefined;
      else sources[index] = NEW;
    });
    // A cleanup may disconnect and connect the list, which must not revive a dropped row.
    this.#rows = previous.filter((_, index) => !dropped[index]);
    this.#drop(dropped.filter((row) => row !== undefined));

    const stays = this.#chooseRowsToStay(sources, previous);
    const rows = new Array<Row>(keys.length);
    // Rows go in from first to last, each before the next one that stays.
    for (let index = 0, next = 0; index < rows.length; index++) {
      while (next < rows.length && (next < index || !stays[next])) next++;
      const before =
        next < rows.length ? partOf(previous[sources[next]]).startNode : this.#position.endNode;
      const row = previous[sources[index]] as Row | undefined;
      if (row && !stays[index]) moveNodes(partOf(row), before);
      rows[index] = row ?? this.#addRow(values[index], before);
    }
    this.#keys = keys;
    this.#rows = rows;
  }

  /** A row with the focus or the selection stays where it is, and the others move around it. */
  #chooseRowsToStay(sources: number[], previous: Row[]): boolean[] {
    const stays = rowsThatStay(sources, []);
    if (sources.every((source, index) => source === NEW || stays[index])) return stays;
    const pinned = nodesInUse(this.#position.startNode!.parentNode!).map((node) =>
      sources.findIndex(
        (source) => source !== NEW && nodesOf(partOf(previous[source])).includes(node),
      ),
    );
    return pinned.some((index) => index >= 0 && !stays[index])
      ? rowsThatStay(sources, pinned)
      : stays;
  }

  #addRow(value: unknown, before: Node | null): Row {
    return value instanceof ViewCall && value.kind instanceof ScopeKind
      ? new InlineScope(value.kind, this.#position, before)
      : addPart(this.#position, before, false);
  }

  #drop(rows: Row[]): void {
    if (!rows.length) return;
    rows.forEach(disconnectRow);
    if (!this.#rows.length && removeAllRows(this.#position)) return;
    for (const row of rows) for (const node of nodesOf(partOf(row))) node.remove();
  }

  // lit itself tells the rows that are not views.

  protected override disconnected(): void {
    for (const row of this.#rows) if (row instanceof InlineScope) row.stop();
  }

  protected override reconnected(): void {
    for (const row of this.#rows)
      if (row instanceof InlineScope && row.args && this.isConnected) row.start();
  }
}
