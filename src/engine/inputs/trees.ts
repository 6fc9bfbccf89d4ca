import type { Random } from '../random.ts';
import { filled, type Options } from './options.ts';

/** A binary tree's nodes are numbered from left to right. A missing link is −1. */
export interface Outline {
  root: number;
  left: number[];
  right: number[];
}

/** How many of a subtree's other nodes go to its left. */
type Split = (others: number, depth: number, isLeftOfRoot: boolean) => number;

function outlineOf(n: number, split: Split): Outline {
  const outline: Outline = { root: -1, left: filled(n, () => -1), right: filled(n, () => -1) };
  const waiting = [{ first: 0, size: n, depth: 0, link: (node: number) => void (outline.root = node) }];
  for (const { first, size, depth, link } of waiting) {
    if (size < 1) continue;
    const before = split(size - 1, depth, first < outline.root);
    const node = first + before;
    link(node);
    waiting.push(
      { first, size: before, depth: depth + 1, link: (child) => void (outline.left[node] = child) },
      {
        first: node + 1,
        size: size - 1 - before,
        depth: depth + 1,
        link: (child) => void (outline.right[node] = child),
      },
    );
  }
  return outline;
}

/** `balanced` leaves out every tree that is taller than it need be. */
export function treeFamilies(count: number, random: Random, { balanced = false } = {}): Options<Outline> {
  // An odd count makes the two halves mirror each other.
  const n = count < 3 ? Math.floor(count) : (count - 1) | 1;
  const even = { 'a balanced tree': () => outlineOf(n, (others) => Math.ceil(others / 2)) };
  if (balanced) return even;
  return {
    ...even,
    'a random tree': () => outlineOf(n, (others) => random.integer(0, others)),
    'a chain that leans left': () => outlineOf(n, (others) => others),
    'a chain that leans right': () => outlineOf(n, () => 0),
    'a zigzag chain': () => outlineOf(n, (others, depth) => (depth % 2) * others),
    'two chains from one root': () =>
      outlineOf(n, (others, depth, isLeft) => (depth === 0 ? others >> 1 : isLeft ? others : 0)),
    'a chain with a leaf at each node': () => outlineOf(n, (others) => Math.max(0, others - 1)),
  };
}
