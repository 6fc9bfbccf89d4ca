import { swap } from 'stepwise-dsa';

export function right(order: number[]): number[] {
  const movedTo = new Map<number, number>();
  const draws: number[] = [];
  for (let last = order.length - 1; last > 0; last--) {
    let place = order[last];
    while (place > last) place = movedTo.get(place) ?? 0;
    movedTo.set(last, place);
    draws.push(place);
  }
  return draws;
}

export const offByOne = (order: number[]): number[] => [...right(order), 0];

export const constant = (): number[] => [0, 0];

export const ignoresMoves = (order: number[]) => order.slice(1).reverse();

export function tooSlow(order: number[]): number[] {
  const items = order.map((_, index) => index);
  const draws: number[] = [];
  for (let last = order.length - 1; last > 0; last--) {
    const chosen = items.indexOf(order[last]);
    draws.push(chosen);
    swap(items, chosen, last);
  }
  return draws;
}
