import { insertionSort } from 'stepwise-dsa';

type Albums = Record<'sorted' | 'random' | 'reversed', number[]>;

export function sorted(albums: Albums): void {
  insertionSort(albums.sorted);
}

export function random(albums: Albums): void {
  insertionSort(albums.random);
}

export function reversed(albums: Albums): void {
  insertionSort(albums.reversed);
}

export function input(n: number): [Albums] {
  const stickers = Array.from({ length: n }, (_, index) => index);
  return [
    {
      sorted: stickers,
      random: stickers.map(() => Math.random()),
      reversed: stickers.toReversed(),
    },
  ];
}
