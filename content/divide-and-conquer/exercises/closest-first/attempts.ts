type Key = (guess: number) => number;

const keyFor =
  (actual: number): Key =>
  (guess) =>
    2 * Math.abs(guess - actual) + (guess > actual ? 1 : 0);

export function right(guesses: number[], actual: number): number[] {
  const key = keyFor(actual);
  const items = [...guesses];
  function arrange(low: number, high: number): void {
    if (low >= high) return;
    const pivot = key(items[low + Math.floor(Math.random() * (high - low))]);
    let [from, to] = [low, high];
    while (from <= to) {
      if (key(items[from]) < pivot) from++;
      else if (key(items[to]) > pivot) to--;
      else [items[from++], items[to--]] = [items[to], items[from]];
    }
    arrange(low, to);
    arrange(from, high);
  }
  arrange(0, items.length - 1);
  return items;
}

export function offByOne(guesses: number[], actual: number): number[] {
  return right(guesses, actual + 1);
}

export const constant = (): number[] => [];

export function dropsRepeats(guesses: number[], actual: number): number[] {
  return right([...new Set(guesses)], actual);
}

function around(items: number[], key: Key, share: () => number): number[] {
  if (items.length <= 1) return [...items];
  const rest = [...items];
  const [pivot] = rest.splice(Math.floor(share() * items.length), 1);
  const before = rest.filter((item) => key(item) < key(pivot));
  const after = rest.filter((item) => key(item) >= key(pivot));
  return [...around(before, key, share), pivot, ...around(after, key, share)];
}

export function tooSlowOnRepeats(guesses: number[], actual: number): number[] {
  return around(guesses, keyFor(actual), Math.random);
}

export function tooSlowOnOrder(guesses: number[], actual: number): number[] {
  const distinct = around([...new Set(guesses)], keyFor(actual), () => 0);
  return distinct.flatMap((each) => guesses.filter((guess) => guess === each));
}

export function tooSlowWithMiddlePivot(
  guesses: number[],
  actual: number,
): number[] {
  if (guesses.length <= 1) return [...guesses];
  const key = keyFor(actual);
  const pivot = key(guesses[guesses.length >> 1]);
  const before = guesses.filter((guess) => key(guess) < pivot);
  const same = guesses.filter((guess) => key(guess) === pivot);
  const after = guesses.filter((guess) => key(guess) > pivot);
  return tooSlowWithMiddlePivot(before, actual).concat(
    same,
    tooSlowWithMiddlePivot(after, actual),
  );
}

export function forbidden(guesses: number[], actual: number): number[] {
  const key = keyFor(actual);
  return guesses.toSorted((a, b) => key(a) - key(b));
}
