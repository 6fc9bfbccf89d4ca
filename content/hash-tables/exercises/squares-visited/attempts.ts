type Path = [number, number][];

export function right(path: Path): number {
  const rows = new Map<number, Set<number>>();
  for (const [row, column] of path)
    rows.set(row, (rows.get(row) ?? new Set<number>()).add(column));
  return [...rows.values()].reduce((sum, columns) => sum + columns.size, 0);
}

export const offByOne = (path: Path): number => right(path.slice(1));

export const noSeparator = (path: Path): number =>
  new Set(path.map((square) => square.join(''))).size;

export const constant = (): number => 2;

export function tooSlow(path: Path): number {
  const keys = path.map(String);
  return keys.filter((key, at) => keys.indexOf(key) === at).length;
}

export function tooSlowWithinARow(path: Path): number {
  const rows = new Map<number, number[]>();
  for (const [row, column] of path) {
    const columns = rows.get(row) ?? [];
    if (!columns.includes(column)) columns.push(column);
    rows.set(row, columns);
  }
  return [...rows.values()].flat().length;
}
