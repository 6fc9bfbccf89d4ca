export function right(radii: number[]): number {
  const startOf = radii.map((_, at) => at);
  radii.forEach((radius, at) => {
    const end = Math.min(radii.length - 1, at + radius);
    startOf[end] = Math.min(startOf[end], at - radius);
  });
  for (let at = radii.length - 2; at >= 0; at--) {
    startOf[at] = Math.min(startOf[at], startOf[at + 1]);
  }
  let count = 0;
  for (let at = radii.length - 1; at >= 0; at = startOf[at] - 1) count++;
  return count;
}

export const offByOne = (radii: number[]): number => right(radii.slice(1));

export const constant = (): number => 2;

export function tooSlow(radii: number[]): number {
  let count = 0;
  for (let next = 0; next < radii.length; count++) {
    let end = next;
    for (let at = 0; at < radii.length; at++) {
      if (at - radii[at] <= next) end = Math.max(end, at + radii[at]);
    }
    next = end + 1;
  }
  return count;
}

export function tooSlowBySorting(radii: number[]): number {
  const covers = radii
    .map((radius, at) => [at - radius, at + radius])
    .sort((a, b) => a[0] - b[0]);
  let [count, seen, farthest] = [0, 0, -1];
  for (let next = 0; next < radii.length; next = farthest + 1) {
    while (seen < covers.length && covers[seen][0] <= next)
      farthest = Math.max(farthest, covers[seen++][1]);
    count++;
  }
  return count;
}
