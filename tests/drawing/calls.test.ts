import { expect, test } from 'vitest';
import { drawCallTree, type CallRecord } from '../../src/drawing/calls.ts';
import { boundsOf, NARROW, WIDE } from '../../src/drawing/shapes.ts';

/** A finished run in which every call makes two more, `depth` times over. */
function forking(depth: number, caller = -1, records: CallRecord[] = []): CallRecord[] {
  const id =
    records.push({ id: records.length, caller, label: String(depth), result: String(2 ** depth) }) - 1;
  if (depth > 0) for (let branch = 0; branch < 2; branch++) forking(depth - 1, id, records);
  return records;
}

const plan = forking(3);

test.each([NARROW, WIDE])('eight calls in a row fit in %i pixels without touching', (room) => {
  const shapes = drawCallTree(plan, -1, room);
  const { left, right } = boundsOf(shapes);
  expect(right - left).toBeLessThanOrEqual(room);
  const boxes = shapes.filter((shape) => shape.kind === 'box');
  for (const box of boxes)
    for (const other of boxes.filter(({ x, y }) => y === box.y && x > box.x))
      expect(other.x - box.x).toBeGreaterThan((box.width + other.width) / 2 + 5);
});

test('no edge runs through the height of a result', () => {
  const shapes = drawCallTree(plan, -1, NARROW);
  const results = shapes.filter((shape) => shape.kind === 'label');
  expect(results).toHaveLength(plan.length);
  for (const { points } of shapes.filter((shape) => shape.kind === 'line'))
    for (const { y } of results) expect(points[0].y >= y + 7 || points[1].y <= y - 7).toBe(true);
});

test('before the run, the first call is named and the others are outlines in their places', () => {
  const boxesOf = (calls: CallRecord[]) =>
    drawCallTree(calls, -1, NARROW, plan).filter((shape) => shape.kind === 'box');
  expect(boxesOf([]).flatMap(({ text }) => text || [])).toEqual(['3']);
  expect(boxesOf([]).map(({ x, y }) => [x, y])).toEqual(boxesOf(plan).map(({ x, y }) => [x, y]));
});
