/** A Markdown table. The first row is the heading, and every column but the first holds figures. */
export function table(rows) {
  const widths = rows[0].map((_, column) => Math.max(...rows.map((row) => row[column].length)));
  const pad = (cell, column) => cell[column ? 'padStart' : 'padEnd'](widths[column]);
  const rule = widths.map((width, column) => '-'.repeat(width - 1) + (column ? ':' : '-'));
  const [heading, ...body] = rows;
  return [heading, rule, ...body].map((row) => `| ${row.map(pad).join(' | ')} |`).join('\n');
}

export const integer = (value) => Math.round(value).toLocaleString('en');
