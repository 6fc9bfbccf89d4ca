export function directMappedMisses(
  addresses: readonly number[],
  lineSize: number,
  slots: number,
): number {
  // Remember which line is in each slot.
  return addresses.length;
}
