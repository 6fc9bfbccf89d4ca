import { drawArray } from './array.ts';
import type { Shape, Sheet } from './shapes.ts';

/**
 * The first item is at the front. Items are followed by their text, so that they slide up unmarked.
 * `indexes` is told the index of each box, by its key.
 */
export function drawQueue(
  items: unknown[],
  sheet: Sheet,
  length = items.length,
  indexes?: Map<string, number>,
): Shape[] {
  const pointers = [
    { name: 'front', target: 0 },
    { name: 'back', target: length - 1 },
  ];
  const copies = new Map<string, number>();
  return drawArray(items, { ...sheet, pointers }, { labels: false, length }).map((shape) => {
    if (shape.kind !== 'box') return shape;
    copies.set(shape.text, (copies.get(shape.text) ?? 0) + 1);
    const key = `item ${shape.text} ${copies.get(shape.text)}`;
    indexes?.set(key, Number(shape.key.slice('cell '.length)));
    return { ...shape, key, isSlot: false };
  });
}
