function positionOf(cell) {
  const [, letters, digits] = /^\$?([A-Z]+)\$?(\d+)$/.exec(cell);
  const column = [...letters].reduce((sum, letter) => 26 * sum + letter.charCodeAt(0) - 64, 0) - 1;
  return { row: Number(digits) - 1, column };
}

/** `B2`, `B2:C9` or `Sheet 1!B2`, as an area with its `sheet` where one is named. */
export function areaAt(address) {
  const [cells, sheet] = address.split("!").reverse();
  const [first, last = first] = cells.split(":").map(positionOf);
  const size = { rows: last.row - first.row + 1, columns: last.column - first.column + 1 };
  return { ...(sheet && { sheet }), ...first, ...size };
}
