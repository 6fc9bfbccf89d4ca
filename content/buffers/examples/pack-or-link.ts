import { PooledStacks } from 'stepwise-dsa';

export function packed(count: number): void {
  const slots = new Array<number>(count).fill(0);
  // The index just past each stack's top.
  const ends = [0, 0, 0];
  for (let note = 0; note < count; note++) {
    const stack = note % 3;
    for (let gap = ends[2]; gap > ends[stack]; gap--)
      slots[gap] = slots[gap - 1];
    slots[ends[stack]] = note;
    for (let later = stack; later < 3; later++) ends[later]++;
  }
}

export function linked(count: number): void {
  const tracks = new PooledStacks<number>(count);
  for (let note = 0; note < count; note++) tracks.push(note % 3, note);
}

export function input(n: number): [number] {
  return [n];
}
