export function previewSamples(
  items: readonly number[],
  count: number,
): number[] {
  const partLength = items.length / count;
  const kept: number[] = [];
  for (let index = 0; index < items.length; index++) {
    if (index % partLength === 0) kept.push(items[index]);
  }
  return kept;
}
