export function right(
  slots: number[],
  head: number,
  size: number,
  count: number,
): number[] {
  const tail = (head + size) % slots.length;
  return Array.from(
    { length: Math.min(size, count) },
    (_, back) => slots.at(tail - 1 - back) as number,
  );
}

export const offByOne = (
  slots: number[],
  head: number,
  size: number,
  count: number,
): number[] => right(slots, head + 1, size, count);

export const constant = (): number[] => [24, 17, 21];

export function tooSlow(
  slots: number[],
  head: number,
  size: number,
  count: number,
): number[] {
  return [...slots, ...slots]
    .slice(head, head + size)
    .reverse()
    .slice(0, count);
}

export function tooSlowUnlessWrapped(
  slots: number[],
  head: number,
  size: number,
  count: number,
): number[] {
  if (head + size > slots.length) return right(slots, head, size, count);
  return slots
    .slice(head, head + size)
    .reverse()
    .slice(0, count);
}
