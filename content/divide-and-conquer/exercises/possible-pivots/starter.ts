export function possiblePivots(items: readonly number[]): number[] {
  const indexes: number[] = [];
  // Find a way to judge each index without rereading the array.
  return indexes;
}
