export function right(values: number[], goal: number): number {
  if (goal <= 0) return 0;
  if (values.length === 0) return -1;
  const pivot = values[Math.floor(Math.random() * values.length)];
  const larger = values.filter((value) => value > pivot);
  const total = larger.reduce((sum, value) => sum + value, 0);
  if (total >= goal) return right(larger, goal);
  const smaller = values.filter((value) => value < pivot);
  const ties = values.length - larger.length - smaller.length;
  const taken = Math.min(ties, Math.ceil((goal - total) / pivot));
  const more = right(smaller, goal - total - taken * pivot);
  return more < 0 ? -1 : larger.length + taken + more;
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

export function tooSlowOnRepeats(values: number[], goal: number): number {
  if (goal <= 0) return 0;
  if (values.length === 0) return -1;
  const [pivot] = values.splice(Math.floor(Math.random() * values.length), 1);
  const larger = values.filter((value) => value > pivot);
  const total = larger.reduce((sum, value) => sum + value, 0);
  if (total >= goal) return tooSlowOnRepeats(larger, goal);
  const others = values.filter((value) => value <= pivot);
  const more = tooSlowOnRepeats(others, goal - total - pivot);
  return more < 0 ? -1 : larger.length + 1 + more;
}

export function forbidden(values: number[], goal: number): number {
  return right(values.sort(), goal);
}
