export function right(first: number[], second: number[]): number[] {
  const kept: number[] = [];
  let [here, there] = [0, 0];
  while (here < first.length && there < second.length) {
    if (first[here] < second[there]) kept.push(first[here++]);
    else if (first[here] > second[there]) there++;
    else here++;
  }
  return kept.concat(first.slice(here));
}

export function offByOne(first: number[], second: number[]): number[] {
  return right(first, second.slice(0, -1));
}

export const constant = (): number[] => [];

export function tooSlow(first: number[], second: number[]): number[] {
  return first.filter((item) => second.indexOf(item) < 0);
}

export function tooSlowOnRepeats(first: number[], second: number[]): number[] {
  let start = 0;
  return first.filter((item) => {
    while (second[start] < item) start++;
    let end = start;
    while (second[end] === item) end++;
    return end === start;
  });
}

export function forbidden(first: number[], second: number[]): number[] {
  const seen = new Set(second);
  return first.filter((item) => !seen.has(item));
}
