interface Input {
  left: number[];
  right: number[];
}

export default function setup({ left, right }: Input) {
  const padded = (log: number[]) =>
    [...left, ...right].map((_, index): number | undefined => log[index]);

  /** The first of the logs that is in scope, with an empty cell for each sighting still to come. */
  function paddedLog(...readers: (() => number[])[]): (number | undefined)[] {
    for (const read of readers) {
      try {
        return padded(read());
      } catch {
        // Reading a variable that is out of scope throws.
      }
    }
    return padded([]);
  }

  return { paddedLog };
}
