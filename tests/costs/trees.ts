import {
  avlDelete,
  avlInsert,
  avlTreeFrom,
  balancedTreeFrom,
  buildHeap,
  buildHeapByPushing,
  childrenAreInOrder,
  countTreeLeaves,
  heapsort,
  inOrderValues,
  isCompleteTree,
  isFullTree,
  isMirrorTree,
  isPerfectTree,
  isSearchTree,
  levelOrderValues,
  postOrderValues,
  preOrderValues,
  PriorityQueue,
  rebalanceAvl,
  rotateAvlLeft,
  rotateAvlRight,
  searchTreeFrom,
  siftDown,
  siftUp,
  treeCeiling,
  treeDelete,
  treeDeleteBelow,
  treeDeleteLargest,
  treeFind,
  treeFork,
  treeHeight,
  treeInsert,
  treeNode,
  treeValuesBetween,
  visitInOrder,
  visitPostOrder,
  visitPreOrder,
} from 'stepwise-dsa';
import type { CostInputs } from '../../src/engine/measure/claims.ts';

const ordered = (n) => Array.from({ length: n }, (_, index) => index + 1);
const smallestFirst = (a, b) => a - b;
const ignore = () => {};

/** Both trees hold 1 to n - 1, which for a power of two fills every level. */
const perfect = (n) => balancedTreeFrom(ordered(n - 1));
const chain = (n) => ordered(n - 1).reduceRight((right, value) => treeNode(value, null, right), null);
const flipped = (node) => node && treeNode(node.value, flipped(node.right), flipped(node.left));
/** A search tree whose spine runs left, with a leaf on the right of each node. */
const comb = (n) =>
  ordered(n / 2).reduce((left, half) => treeNode(2 * half, left, treeNode(2 * half + 1)), null);
const avl = (n) => avlTreeFrom(ordered(n));

const whole = (work, make = perfect) => ({
  worst: { prepare: (n) => work.bind(null, make(n)), largest: 1024 },
});
const byShape = (work, argumentsFor) => ({
  balanced: (n) => work.bind(null, perfect(n), ...argumentsFor(n)),
  worst: { prepare: (n) => work.bind(null, chain(n), ...argumentsFor(n)), largest: 1024 },
});

function onQueue(method, ...args) {
  return (n) => {
    const queue = new PriorityQueue(smallestFirst);
    for (const value of ordered(n)) queue.push(value);
    return method === 'iterator' ? total.bind(null, queue) : queue[method].bind(queue, ...args);
  };
}

function total(values) {
  let sum = 0;
  for (const value of values) sum += value;
  return sum;
}

export default {
  treeNode: { worst: (n) => treeNode.bind(null, n, perfect(n), null) },
  treeHeight: whole(treeHeight),
  isFullTree: whole(isFullTree),
  isCompleteTree: whole(isCompleteTree),
  isPerfectTree: whole(isPerfectTree),
  childrenAreInOrder: whole(childrenAreInOrder, comb),
  isSearchTree: whole(isSearchTree, comb),
  countTreeLeaves: whole(countTreeLeaves, (n) => flipped(comb(n))),
  isMirrorTree: whole(isMirrorTree, (n) => treeNode(0, flipped(comb(n / 2)), comb(n / 2))),
  treeFind: byShape(treeFind, (n) => [n]),
  treeInsert: byShape(treeInsert, (n) => [n]),
  searchTreeFrom: {
    average: (n, random) => searchTreeFrom.bind(null, random.shuffled(ordered(n))),
    worst: (n) => searchTreeFrom.bind(null, ordered(n)),
  },
  treeCeiling: byShape(treeCeiling, (n) => [n]),
  treeFork: byShape(treeFork, (n) => [n - 2, n - 1]),
  treeDelete: byShape(treeDelete, (n) => [n - 1]),
  treeDeleteLargest: byShape(treeDeleteLargest, () => []),
  treeDeleteBelow: byShape(treeDeleteBelow, (n) => [n - 1]),
  visitInOrder: byShape(visitInOrder, () => [ignore]),
  visitPreOrder: byShape(visitPreOrder, () => [ignore]),
  visitPostOrder: byShape(visitPostOrder, () => [ignore]),
  inOrderValues: whole(inOrderValues, (n) => flipped(chain(n))),
  preOrderValues: whole(preOrderValues),
  postOrderValues: whole(postOrderValues),
  levelOrderValues: whole(levelOrderValues),
  treeValuesBetween: {
    balanced: (n) => treeValuesBetween.bind(null, perfect(n), n / 2 - 1, n / 2 + 1),
    worst: (n) => treeValuesBetween.bind(null, perfect(n), 0, n),
  },
  rotateAvlRight: { worst: (n) => rotateAvlRight.bind(null, avl(n)) },
  rotateAvlLeft: { worst: (n) => rotateAvlLeft.bind(null, avl(n)) },
  rebalanceAvl: { worst: (n) => rebalanceAvl.bind(null, rotateAvlRight(avl(n - 1))) },
  avlInsert: { worst: (n) => avlInsert.bind(null, avl(n), n + 1) },
  avlDelete: { worst: (n) => avlDelete.bind(null, avl(n), n) },
  avlTreeFrom: { worst: (n) => avlTreeFrom.bind(null, ordered(n)) },
  siftUp: { worst: (n) => siftUp.bind(null, [...ordered(n), 0], n, smallestFirst) },
  siftDown: { worst: (n) => siftDown.bind(null, [n + 1, ...ordered(n)], 0, n + 1, smallestFirst) },
  buildHeap: { worst: (n) => buildHeap.bind(null, ordered(n).reverse(), smallestFirst) },
  buildHeapByPushing: { worst: (n) => buildHeapByPushing.bind(null, ordered(n).reverse(), smallestFirst) },
  heapsort: { worst: (n) => heapsort.bind(null, ordered(n)) },
  'PriorityQueue.push': { best: onQueue('push', 1e6), worst: onQueue('push', 0) },
  'PriorityQueue.pop': { worst: onQueue('pop') },
  'PriorityQueue.peek': { worst: onQueue('peek') },
  'PriorityQueue.iterator': { worst: onQueue('iterator') },
} satisfies CostInputs;
