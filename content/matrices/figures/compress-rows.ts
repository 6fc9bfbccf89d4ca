interface Input {
  sales: [row: number, column: number, value: number][];
}

export default function setup({ sales }: Input) {
  const entries = sales.map(([row, column, value]) => ({ row, column, value }));

  /** The indexes of the entries for one cell. */
  const arrivalsAt = (row: number, column: number) =>
    entries.flatMap((entry, at) =>
      entry.row === row && entry.column === column ? [at] : [],
    );

  return {
    entries,
    arrivalsAt,
    // These are drawn until `compressRows` makes its own.
    perRow: [0, 0, 0, 0],
    starts: [],
    columns: new Array<number>(sales.length),
    values: new Array<number>(sales.length),
  };
}
