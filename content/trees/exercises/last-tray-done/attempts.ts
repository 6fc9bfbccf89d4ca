import { PriorityQueue } from 'stepwise-dsa';

export function right(minutes: number[], ovens: number): number {
  const free = new PriorityQueue<number>((a, b) => a - b);
  for (let oven = 0; oven < ovens; oven++) free.push(0);
  for (const each of minutes) free.push(free.pop() + each);
  return Math.max(...free);
}

export const offByOne = (minutes: number[], ovens: number): number =>
  right(minutes, ovens + 1);

export const constant = (): number => 14;

export function tooSlow(minutes: number[], ovens: number): number {
  const free = new Array<number>(ovens).fill(0);
  for (const each of minutes) free[free.indexOf(Math.min(...free))] += each;
  return Math.max(...free);
}

export function tooSlowByTheMinute(minutes: number[], ovens: number): number {
  const freed = new Map([[0, ovens]]);
  let [next, latest] = [0, 0];
  for (let now = 0; next < minutes.length; now++) {
    for (
      let free = freed.get(now) ?? 0;
      free > 0 && next < minutes.length;
      free--
    ) {
      const done = now + minutes[next++];
      freed.set(done, (freed.get(done) ?? 0) + 1);
      latest = Math.max(latest, done);
    }
  }
  return latest;
}
