/** The siblings between two marker comments. */
export interface Range {
  readonly start: Node;
  readonly end: Node;
}
