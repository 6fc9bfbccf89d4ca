export function right(lengths: number[]): number {
  const sorted = [...lengths].sort((a, b) => a - b);
  let count = 0;
  for (let a = 0; a < sorted.length; a++) {
    let end = a + 1;
    for (let b = a + 1; b < sorted.length; b++) {
      while (end < sorted.length && sorted[end] < sorted[a] + sorted[b]) end++;
      count += end - b - 1;
    }
  }
  return count;
}

export const offByOne = (lengths: number[]): number =>
  right(lengths.map((length) => length + 1));

export const constant = (): number => 4;

export const sortsTheInput = (lengths: number[]): number =>
  right(lengths.sort((a, b) => a - b));

export function tooSlow(lengths: number[]): number {
  const sorted = lengths.toSorted((a, b) => a - b);
  let count = 0;
  for (let c = 0; c < sorted.length; c++) {
    for (let b = 0; b < c; b++) {
      for (let a = 0; a < b; a++)
        if (sorted[a] + sorted[b] > sorted[c]) count++;
    }
  }
  return count;
}
