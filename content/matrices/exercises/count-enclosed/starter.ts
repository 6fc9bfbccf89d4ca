export function countEnclosed(grid: readonly (readonly number[])[]): number {
  // This counts the wet cells too.
  return grid.flat().filter((cell) => cell === 0).length;
}
