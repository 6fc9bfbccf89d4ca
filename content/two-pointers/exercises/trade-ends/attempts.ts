function flip(items: number[], from: number, end: number): void {
  for (let to = end - 1; from < to; from++, to--) {
    const held = items[from];
    items[from] = items[to];
    items[to] = held;
  }
}

export function right(items: number[], front: number, back: number): void {
  const { length } = items;
  flip(items, 0, front);
  flip(items, front, length - back);
  flip(items, length - back, length);
  flip(items, 0, length);
}

export function offByOne(items: number[], front: number, back: number): void {
  right(items, Math.max(0, front - 1), back);
}

export const constant = (): void => {};

export function tooBig(items: number[], front: number, back: number): void {
  const cut = items.length - back;
  const traded = [
    ...items.slice(cut),
    ...items.slice(front, cut),
    ...items.slice(0, front),
  ];
  traded.forEach((item, index) => (items[index] = item));
}
