type Args = [
  slots: (number | null)[],
  head: number,
  size: number,
  position: number,
  item: number,
];

/** Adds the item at one end, and swaps it along to its place. */
function enter(
  atFront: boolean,
  [slots, head, size, position, item]: Args,
): number {
  const start = atFront ? (head + slots.length - 1) % slots.length : head;
  const slotAt = (offset: number): number => (start + offset) % slots.length;
  const step = atFront ? 1 : -1;
  for (let at = atFront ? 0 : size; at !== position; at += step)
    slots[slotAt(at)] = slots[slotAt(at + step)];
  slots[slotAt(position)] = item;
  return start;
}

export const right = (...args: Args): number =>
  enter(args[3] <= args[2] / 2, args);

export const offByOne = (...args: Args): number =>
  (right(...args) + 1) % args[0].length;

export const constant = (): number => 0;

export const tooSlow = (...args: Args): number => enter(false, args);

export const tooSlowAtTheBack = (...args: Args): number => enter(true, args);

export function tooSlowWhenWrapped(
  ...[slots, head, size, position, item]: Args
): number {
  if (head + size <= slots.length)
    return right(slots, head, size, position, item);
  slots.push(...slots.splice(0, head));
  return right(slots, 0, size, position, item);
}
