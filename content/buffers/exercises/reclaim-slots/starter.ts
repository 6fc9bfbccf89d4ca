export function reclaimSlots(next: number[], tops: readonly number[]): number {
  // Find the slots in use, and then link the others.
  return -1;
}
