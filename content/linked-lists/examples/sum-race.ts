import type { ListNode } from 'stepwise-dsa';

type Reading = ListNode<number>;

const readings = Array.from({ length: 80_000 }, (_, index) => index % 10);

function linked(shuffled: boolean): Reading {
  const nodes = readings.map((value): Reading => ({ value, next: null }));
  for (let last = nodes.length - 1; shuffled && last > 0; last--) {
    const other = Math.floor(Math.random() * (last + 1));
    [nodes[last], nodes[other]] = [nodes[other], nodes[last]];
  }
  for (let index = 1; index < nodes.length; index++) {
    nodes[index - 1].next = nodes[index];
  }
  return nodes[0];
}

function sumArray(items: number[]): number {
  let sum = 0;
  for (let index = 0; index < items.length; index++) sum += items[index];
  return sum;
}

function sumList(head: Reading | null): number {
  let sum = 0;
  for (let node = head; node !== null; node = node.next) sum += node.value;
  return sum;
}

function time(label: string, work: () => number): void {
  // The best of several rounds, since any one of them may be interrupted.
  let best = Infinity;
  for (let round = 0; round < 6; round++) {
    const start = performance.now();
    work();
    best = Math.min(best, performance.now() - start);
  }
  console.log(label, best.toFixed(2), 'ms');
}

const tidy = linked(false);
const scattered = linked(true);
time('array:', () => sumArray(readings));
time('list made in order:', () => sumList(tidy));
time('shuffled list:', () => sumList(scattered));
