import { drawArray } from './array.ts';
import type { Shape, Sheet } from './shapes.ts';

/** The first item is at the front. Items are followed by their text, so that they slide up unmarked. */
export function drawQueue(items: unknown[], sheet: Sheet): Shape[] {
  const pointers = [
    { name: 'front', target: 0 },
    { name: 'back', target: items.length - 1 },
  ];
  const copies = new Map<string, number>();
  return drawArray(items, { ...sheet, pointers }, { labels: false }).map((shape) => {
    if (shape.kind !== 'box') return shape;
    copies.set(shape.text, (copies.get(shape.text) ?? 0) + 1);
    return { ...shape, key: `item ${shape.text} ${copies.get(shape.text)}`, isSlot: false };
  });
}
