const total = (items: number[]): number =>
  items.reduce((sum, item) => sum + item, 0);

export function right(items: number[]): number {
  let lead = total(items);
  return items.findIndex((item) => {
    const isLevel = lead === item;
    lead -= 2 * item;
    return isLevel;
  });
}

export const offByOne = (items: number[]): number =>
  items.findIndex(
    (_, at) => total(items.slice(0, at)) === total(items.slice(at)),
  );

export const constant = (): number => 3;

export const tooSlow = (items: number[]): number =>
  items.findIndex(
    (_, at) => total(items.slice(0, at)) === total(items.slice(at + 1)),
  );

export function tooBig(items: number[]): number {
  const sums = [0];
  for (const item of items) sums.push(sums[sums.length - 1] + item);
  return items.findIndex(
    (_, at) => sums[at] === sums[items.length] - sums[at + 1],
  );
}
