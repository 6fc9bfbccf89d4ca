export function limitCopies(items: number[], limit: number): void {
  // Copy the keepers toward the front, then set items.length.
}
