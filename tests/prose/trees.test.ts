import {
  avlTreeFrom,
  balancedTreeFrom,
  childrenAreInOrder,
  inOrderValues,
  isCompleteTree,
  isFullTree,
  isPerfectTree,
  isSearchTree,
  preOrderValues,
  rotateAvlRight,
  searchTreeFrom,
  treeDelete,
  treeFind,
  treeHeight,
  treeNode,
  visitPostOrder,
} from 'stepwise-dsa';
import { describe, expect, test } from 'vitest';
import { Random, range } from '../../src/engine/random.ts';
import { chainOf, nodesOf } from '../dsa/trees/oracles.ts';
import { ascending } from '../support/properties.ts';
import { altered, distinct, libraryWith, pageOf } from '../support/prose.ts';

const perfectTree = (height) =>
  height < 0 ? null : treeNode(0, perfectTree(height - 1), perfectTree(height - 1));
const lostFrom = (root, values) => ascending(values.filter((value) => !treeFind(root, value)));

/** The values that a search meets on its way down. */
function pathTo(node, target) {
  if (node === null) return [];
  if (node.value === target) return [target];
  return [node.value, ...pathTo(target < node.value ? node.left : node.right, target)];
}

describe('the shape of a tree', () => {
  const { figure } = pageOf('trees/vocabulary');
  const shapesOf = (tree) => [isFullTree(tree), isCompleteTree(tree), isPerfectTree(tree)];

  test('the links of the seven berths are the jumps of binary search', () => {
    const root = figure('seven-berths').last('root');
    const items = inOrderValues(root);
    expect(items).toEqual([14, 21, 35, 42, 56, 63, 77]);
    const searching = pageOf('searching/binary-search');
    for (const path of [
      [42, 21, 14],
      [42, 21, 35],
      [42, 63, 56],
      [42, 63, 77],
    ]) {
      const target = path.at(-1);
      expect(distinct(searching.figure('binary-search', { items, target }).watch('item'))).toEqual(path);
      expect(pathTo(root, target)).toEqual(path);
    }
  });

  test('heights 2 and 3 have room for 7 and 15 nodes', () => {
    expect([2, 3].map((height) => nodesOf(perfectTree(height)).length)).toEqual([7, 15]);
  });

  test('a chain of n nodes has a height of n − 1', () => {
    expect(treeHeight(chainOf(100, 'right'))).toBe(99);
  });

  test('the seven berths are full, complete and perfect', () => {
    expect(shapesOf(figure('seven-berths').last('root'))).toEqual([true, true, true]);
  });

  test('the full tree is not complete, for a gap under 21', () => {
    const full = figure('tidy-shapes').last('full');
    expect(shapesOf(full)).toEqual([true, false, false]);
    expect(full.left).toEqual(treeNode(21));
  });

  test('the complete tree is not full, for 63 has one child', () => {
    const complete = figure('tidy-shapes').last('complete');
    expect(shapesOf(complete)).toEqual([false, true, false]);
    expect(complete.right).toEqual(treeNode(63, treeNode(56)));
  });

  test('49 in place of 35 suits its parent, but cannot be found', () => {
    const [misplaced] = figure('check-limits').watch('root');
    expect([childrenAreInOrder(misplaced), isSearchTree(misplaced)]).toEqual([true, false]);
    expect(lostFrom(misplaced, inOrderValues(misplaced))).toEqual([49]);
    expect(figure('check-limits', { suspect: 35 }).last('result')).toBe(true);
  });

  test('only a value between 42 and 56 can be the left child of 56', () => {
    const berths = preOrderValues(figure('seven-berths').last('root'));
    const fitting = range(100).filter((value) => treeFind(searchTreeFrom([...berths, value]), 56).left);
    expect(fitting).toEqual(range(100).filter((value) => 42 < value && value < 56));
  });
});

describe('searching and inserting', () => {
  const { figure } = pageOf('trees/search-and-insert');
  const harbor = () => searchTreeFrom(figure('find-berth').input.berths);

  test('the search for 28 falls off at 35, and the smallest berth is 14', () => {
    expect(pathTo(harbor(), 28)).toEqual([42, 21, 35]);
    expect(pathTo(harbor(), -Infinity)).toEqual([42, 21, 14]);
  });

  test('no search of the seven berths takes more than three looks', () => {
    const root = harbor();
    expect(Math.max(...range(100).map((target) => pathTo(root, target).length))).toBe(3);
  });

  test('a search has seven nodes in play, then three, then one', () => {
    const root = harbor();
    expect(pathTo(root, 35).map((value) => nodesOf(treeFind(root, value)).length)).toEqual([7, 3, 1]);
  });

  test('30 lands below 42, 21, 35 and 28', () => {
    expect(pathTo(searchTreeFrom([42, 21, 35, 28, 21, 30]), 30)).toEqual([42, 21, 35, 28, 30]);
  });

  test('in the chain, 21 passes one node, 35 two and 77 six', () => {
    const chain = figure('sorted-chain').last('root');
    expect([21, 35, 77].map((berth) => pathTo(chain, berth).length - 1)).toEqual([1, 2, 6]);
  });

  test('1,000 values make a height of around 20 when shuffled, and 999 when sorted', () => {
    const random = new Random(1);
    const heights = range(41).map(() => treeHeight(searchTreeFrom(random.shuffled(range(1000)))));
    const median = ascending(heights)[20];
    expect(Math.round(median / 5) * 5).toBe(20);
    expect(Math.floor(median / treeHeight(balancedTreeFrom(range(1000))))).toBe(2);
    expect(treeHeight(searchTreeFrom(range(1000)))).toBe(999);
  });
});

describe('deleting from a search tree', () => {
  const { figure, example } = pageOf('trees/deletion');
  const { input, watch, last } = figure('delete-two-children');
  const harbor = () => searchTreeFrom(input.berths);
  const staying = input.berths.filter((berth) => berth !== 42);
  const withTop = (berth) => ({ ...treeDelete(harbor(), berth), value: berth });

  test('cutting the link to 21 loses three berths', () => {
    expect(lostFrom({ ...harbor(), left: null }, input.berths)).toEqual([14, 21, 35]);
  });

  test('63 goes from being a right child to being a left child when 56 leaves', () => {
    expect(treeFind(harbor(), 56).right.value).toBe(63);
    expect(treeFind(treeDelete(harbor(), 56), 70).left.value).toBe(63);
  });

  test('only 35 and 56 can take the place of 42', () => {
    expect(staying.filter((berth) => isSearchTree(withTop(berth)))).toEqual([35, 56]);
  });

  test('the right child, 70, would hide 56 and 63 if it took the top', () => {
    expect(harbor().right.value).toBe(70);
    expect(lostFrom(withTop(70), staying)).toEqual([56, 63]);
  });

  test('deleting the successor from the root overflows the stack', () => {
    const startsOver = altered(
      'treeDelete',
      'node = successor;',
      'return treeDelete(root, successor.value);',
    );
    expect(() => startsOver(harbor(), 42)).toThrow(/stack/);
  });

  test('taking the successor for a leaf loses 63', () => {
    const assumesLeaf = altered('treeDelete', 'node.left ?? node.right', 'null');
    expect(lostFrom(assumesLeaf(harbor(), 42), staying)).toEqual([63]);
  });

  test('the successor of 70 is its own right child', () => {
    const hunt = figure('delete-two-children', { value: 70 }).watch('successor.value');
    expect(distinct(hunt)).toEqual([treeFind(harbor(), 70).right.value]);
  });

  test('the successor of 42 is two links down, by way of 70, and so is berth 14', () => {
    expect(distinct(watch('successor.value'))).toEqual([70, 56]);
    expect(last('parent.value')).toBe(70);
    expect(pathTo(harbor(), 14)).toEqual([42, 21, 14]);
  });

  test('50 takes over from 40, and 60 adopts 55', () => {
    const root = searchTreeFrom([40, 20, 80, 60, 90, 50, 55]);
    expect(pathTo(root, 50)).toEqual([40, 80, 60, 50]);
    expect(treeDelete(root, 40)).toEqual(searchTreeFrom([50, 20, 80, 60, 90, 55]));
  });

  test('a caller that keeps the old root sees 84 leave over and over, after four good lines', async () => {
    const lines = await example('empty-the-harbor');
    const stale = await example('empty-the-harbor', { edits: [['root = treeDelete', 'treeDelete']] });
    expect(stale.findIndex((line, index) => line !== lines[index])).toBe(4);
    expect(distinct(stale.slice(4).map((line) => parseInt(line)))).toEqual([84]);
  });
});

describe('traversal', () => {
  const { figure, example } = pageOf('trees/traversal');
  const { plants } = figure('in-order').input;
  const root = searchTreeFrom(plants);

  test('going left from Mint sees half of the stock', () => {
    expect(pathTo(root, '')).toEqual(['Mint', 'Kale', 'Dill']);
    expect(pathTo(root, '')).toHaveLength(plants.length / 2);
  });

  test('in-order makes 2n + 1 calls, n + 1 of them on null', () => {
    const calls = [];
    const logged = altered(
      'visitInOrder',
      'if (node === null)',
      'visit.calls.push(node); if (node === null)',
    );
    logged(
      root,
      Object.assign(() => {}, { calls }),
    );
    expect(calls).toHaveLength(2 * plants.length + 1);
    expect(calls.filter((node) => node === null)).toHaveLength(plants.length + 1);
  });

  test('basil sorts after Sage', async () => {
    expect((await example('nursery-catalog')).at(-1).split(', ').slice(-2)).toEqual(['Sage', 'basil']);
  });

  test('inserting in pre-order rebuilds the tree', () => {
    const saved = preOrderValues(root);
    expect(saved.slice(0, 4)).toEqual(['Mint', 'Kale', 'Dill', 'Leek']);
    expect(searchTreeFrom(saved)).toEqual(root);
  });

  test('post-order visits 4 and 2, then 6, 9 and 8, then the root', () => {
    const order = [];
    visitPostOrder(searchTreeFrom([5, 2, 8, 4, 6, 9]), (value) => order.push(value));
    expect(order).toEqual([4, 2, 6, 9, 8, 5]);
  });

  test("the queue holds Rue, Dill and Leek after Kale's turn", () => {
    const queues = figure('level-order').watch(
      'node.value === "Kale" && [...waiting].map((each) => each.value)',
    );
    expect(queues.findLast(Boolean)).toEqual(['Rue', 'Dill', 'Leek']);
  });

  test('a stack in place of the queue puts Rue and Sage ahead of Kale', () => {
    const stack =
      '{ size: 0, enqueue(node) { this[this.size++] = node; }, dequeue() { return this[--this.size]; } }';
    const stacked = altered('levelOrderValues', 'new Queue<TreeNode<T>>()', stack);
    expect(stacked(root).slice(0, 4)).toEqual(['Mint', 'Rue', 'Sage', 'Kale']);
  });

  test('recursion down a chain of 100,000 overflows the stack', () => {
    expect(() => visitPostOrder(chainOf(100_000, 'right'), () => {})).toThrow(/stack/);
  });

  test('the stack is empty when Mint is popped, with Rue and Sage still to come', () => {
    expect(figure('in-order-by-stack').watch('ready.value === "Mint" && waiting.size')).toContain(0);
    expect(inOrderValues(root).slice(-3)).toEqual(['Mint', 'Rue', 'Sage']);
  });

  test('the stack holds three names when Dill is pushed', () => {
    expect(figure('in-order-by-stack').watch('node.value === "Dill" && waiting.size').find(Boolean)).toBe(3);
  });
});

describe('keeping a tree balanced', () => {
  const { figure, example, stepsIn } = pageOf('trees/balancing');
  const balanceOf = ({ left, right }) => treeHeight(right) - treeHeight(left);

  test('the next of 1,000 orders takes 1,000 comparisons in a chain, and ten in a well-shaped tree', () => {
    expect(pathTo(searchTreeFrom(range(1000)), 1000)).toHaveLength(1000);
    expect(pathTo(balancedTreeFrom(range(1000)), 1000)).toHaveLength(10);
  });

  test('50 leans left by 2 before the rotation, with 40 in the middle', () => {
    const top = searchTreeFrom(figure('rotate-right').input.orders);
    expect(balanceOf(top)).toBe(-2);
    expect(pathTo(top, 40)).toEqual([50, 30, 40]);
  });

  test('lifting 65 levels a straight path', () => {
    const orders = [50, 30, 70, 65, 60];
    const risen = rotateAvlRight(searchTreeFrom(orders).right);
    expect([risen.value, balanceOf(risen)]).toEqual([65, 0]);
    expect(avlTreeFrom(orders).right.value).toBe(65);
  });

  test('a bend takes two rotations, because one turns a lean of -2 into +2', () => {
    const bent = searchTreeFrom([50, 30, 70, 65, 67]).right;
    expect(balanceOf(bent)).toBe(-2);
    expect(balanceOf(rotateAvlRight(bent))).toBe(2);
    expect(figure('avl-bend').counts.rotations).toBe(2);
  });

  test('a rotation that is not stored drops 60 and 65', async () => {
    const kept = async (options) => (await example('five-orders', options))[0].match(/\d+/g).map(Number);
    const module = libraryWith(
      'avlInsert',
      'node.right = avlInsert(node.right, value);',
      'const result = avlInsert(node.right, value); if (node.right === null) node.right = result;',
    );
    expect(await kept()).toEqual([30, 50, 60, 65, 70]);
    expect(await kept({ module })).toEqual([30, 50, 70]);
  });

  test('the sparsest AVL tree has a height of about 1.44 log₂ n', () => {
    const fewest = [1, 2];
    while (fewest.length <= 1000) fewest.push(1 + fewest.at(-1) + fewest.at(-2));
    expect(1000 / Math.log2(fewest[1000])).toBeCloseTo(1.44, 2);
  });

  test('on sorted orders the AVL tree is slower while small, and then faster for good', async () => {
    const [plain, avl] = Object.values(await stepsIn('file-in-order')).map(Object.values);
    const winners = plain.map((steps, index) => (steps < avl[index] ? 'plain' : 'AVL'));
    expect(winners.join(' ')).toMatch(/^(plain )+(AVL ?)+$/);
  });
});

describe('heaps', () => {
  const { figure, propsOf, stepsIn } = pageOf('trees/heaps');

  test('written level by level, indexes 0, 1 and 2 have their children at 1 to 6', () => {
    const cells = [perfectTree(2)];
    for (const { left, right } of cells) if (left) cells.push(left, right);
    const children = cells.slice(0, 3).map(({ left, right }) => [cells.indexOf(left), cells.indexOf(right)]);
    expect(children).toEqual([
      [1, 2],
      [3, 4],
      [5, 6],
    ]);
  });

  test('the trays start as a heap, and the pop goes on from the push with one more', () => {
    const { input, watch, last } = figure('heap-push');
    expect(watch('[...due]')[0]).toEqual(input.times);
    expect(figure('heap-pop').input.times).toEqual([...last('[...due]'), 20]);
  });

  test('the sinking item first chooses between 9 and 4', () => {
    expect(figure('heap-pop').watch('[items[left], items[right]]').find(Boolean)).toEqual([9, 4]);
  });

  test('in the question, 14 has made one swap, and has 10 and 7 below it', () => {
    const { input, step } = propsOf('which-child');
    const { watch } = figure('heap-pop', input);
    expect(watch('[items[index], index, counts.swaps]')[step - 1]).toEqual([14, 1, 1]);
    expect(watch('[left, right, items[left], items[right]]')[step]).toEqual([3, 4, 10, 7]);
  });

  test('building the same heap from the bottom takes 3 first swaps and 1 second swap', () => {
    const { input, counts, watch } = figure('build-heap');
    expect(figure('build-by-pushing').input).toEqual(input);
    const firsts = distinct(watch('items[child]')).length;
    expect([firsts, counts.swaps - firsts]).toEqual([3, 1]);
  });

  test('doubling n doubles the steps from the bottom up, while pushing falls further behind', async () => {
    const [pushing, bottomUp] = Object.values(await stepsIn('two-builds')).map(Object.values);
    for (const index of range(bottomUp.length - 1, 1)) {
      expect(bottomUp[index] / bottomUp[index - 1]).toBeCloseTo(2, 0);
      expect(pushing[index] / bottomUp[index]).toBeGreaterThan(pushing[index - 1] / bottomUp[index - 1]);
    }
  });
});
