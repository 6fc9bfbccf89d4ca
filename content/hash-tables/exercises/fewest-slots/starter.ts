export function fewestSlots(hashes: readonly number[]): number {
  // One slot for each hash is not always enough.
  return hashes.length;
}
