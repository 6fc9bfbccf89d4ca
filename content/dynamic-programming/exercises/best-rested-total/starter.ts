export function bestRestedTotal(fees: readonly number[]): number {
  // Each night, she either sings or rests.
  return 0;
}
