export function patternsWithHits(beats: number, hits: number): string[] {
  const found: string[] = [];
  // Decide one beat in each call of a recursive helper.
  return found;
}
