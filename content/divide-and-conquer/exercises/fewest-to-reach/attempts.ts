export function right(values: number[], goal: number): number {
  if (goal <= 0) return 0;
  if (values.length === 0) return -1;
  const [pivot] = values.splice(Math.floor(Math.random() * values.length), 1);
  const larger = values.filter((value) => value > pivot);
  const total = larger.reduce((sum, value) => sum + value, 0);
  if (total >= goal) return right(larger, goal);
  const others = values.filter((value) => value <= pivot);
  const more = right(others, goal - total - pivot);
  return more < 0 ? -1 : larger.length + 1 + more;
}

export const offByOne = (values: number[], goal: number): number =>
  right(values, goal + 1);

export const constant = (): number => 2;

export function tooSlow(values: number[], goal: number): number {
  let count = 0;
  for (let missing = goal; missing > 0; count++) {
    if (values.length === 0) return -1;
    missing -= values.splice(values.indexOf(Math.max(...values)), 1)[0];
  }
  return count;
}

export function forbidden(values: number[], goal: number): number {
  return right(values.sort(), goal);
}
