export const labelOf = (row, version) => `row ${row}.${version}`;
export const rowText = (label, count) => `${label.toUpperCase()} ${count} false`;

export function appendRows(container, size) {
  return Array.from({ length: size }, (_, row) => {
    const element = document.createElement('bench-row');
    element.label = labelOf(row, 0);
    return container.appendChild(element);
  });
}
