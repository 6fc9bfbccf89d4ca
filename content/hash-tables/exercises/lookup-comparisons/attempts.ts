const slotsOf = (hashes: number[], count: number): number[] =>
  hashes.map((hash) => ((hash % count) + count) % count);

export function right(hashes: number[], slotCount: number): number {
  const lengths = new Array<number>(slotCount).fill(0);
  for (const slot of slotsOf(hashes, slotCount)) lengths[slot]++;
  return lengths.reduce((sum, length) => sum + (length * (length + 1)) / 2, 0);
}

export const offByOne = (hashes: number[], slotCount: number): number =>
  right(hashes, slotCount) - hashes.length;

export const constant = (): number => 5;

export function tooSlow(hashes: number[], slotCount: number): number {
  const slots = slotsOf(hashes, slotCount);
  return slots.reduce(
    (sum, slot, at) =>
      sum + slots.slice(0, at + 1).filter((other) => other === slot).length,
    0,
  );
}

export function tooSlowChainByChain(
  hashes: number[],
  slotCount: number,
): number {
  const slots = slotsOf(hashes, slotCount);
  let total = 0;
  for (const slot of new Set(slots)) {
    const { length } = slots.filter((other) => other === slot);
    total += (length * (length + 1)) / 2;
  }
  return total;
}
