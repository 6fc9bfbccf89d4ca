interface Input {
  first: number[];
  second: number[];
}

/** What the first frame shows, before the search has these variables of its own. */
export default function setup({ first, second }: Input) {
  const [shorter, longer] =
    first.length <= second.length ? [first, second] : [second, first];
  return { shorter, longer, low: 0, high: shorter.length };
}
