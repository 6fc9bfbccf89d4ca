export function deleteRun(items: string[], start: number, count: number): void {
  // Move each later song once, then shorten the array.
}
