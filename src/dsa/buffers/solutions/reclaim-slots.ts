/**
 * Links every slot that no stack can reach into one free list, lowest index
 * first, by changing `next`. Returns the first free slot, or -1 if there is
 * none. The stacks must not share a slot.
 *
 * @time O(n)
 * @space O(n)
 */
export function reclaimSlots(next: number[], tops: readonly number[]): number {
  const inUse = new Array<boolean>(next.length).fill(false);
  for (const top of tops) {
    for (let slot = top; slot !== -1; slot = next[slot]) {
      if (!(slot in next)) throw new RangeError(`There is no slot ${slot}.`);
      inUse[slot] = true;
    }
  }
  let free = -1;
  for (let slot = next.length - 1; slot >= 0; slot--) {
    if (inUse[slot]) continue;
    next[slot] = free;
    free = slot;
  }
  return free;
}
