export function sortAroundZeros(items: number[]): void {
  for (let next = 1; next < items.length; next++) {
    // Move items[next] to its place, unless it is 0.
  }
}
