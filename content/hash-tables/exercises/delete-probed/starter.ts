export function deleteProbed(slots: (number | null)[], key: number): void {
  let slot = key % slots.length;
  while (slots[slot] !== null && slots[slot] !== key) {
    slot = (slot + 1) % slots.length;
  }
  // This can cut other keys off from their home slots.
  slots[slot] = null;
}
