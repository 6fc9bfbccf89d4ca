export function withoutRepeats(items: number[]): number[] {
  const kept: number[] = [];
  for (let index = 0; index < items.length; index++) {
    if (!kept.includes(items[index])) kept.push(items[index]);
  }
  return kept;
}

console.log(withoutRepeats([4, 7, 4, 1, 7, 9]));
