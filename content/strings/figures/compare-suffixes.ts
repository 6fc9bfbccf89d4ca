export default function setup({ pairs }: { pairs: [number, number][] }) {
  // The opening frame shows these, before any comparison has its own.
  const [first, second] = pairs[0];

  /** The cells of both rows, from column `from` up to but not including `to`. */
  function cells(from: number, to: number): [number, number][] {
    const found: [number, number][] = [];
    for (let column = from; column < to; column++)
      found.push([0, column], [1, column]);
    return found;
  }

  return { first, second, cells };
}
