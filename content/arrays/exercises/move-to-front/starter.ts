export function moveToFront(items: string[], target: string): void {
  // Find the target, then shift the songs before it.
}
