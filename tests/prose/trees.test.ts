import {
  avlTreeFrom,
  balancedTreeFrom,
  childrenAreInOrder,
  inOrderValues,
  insertOrdered,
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
import { expect, test } from 'vitest';
import { Random, range } from '../../src/engine/random.ts';
import { chainOf, nodesOf } from '../dsa/trees/oracles.ts';
import { ascending } from '../support/properties.ts';
import { altered, distinct, grouped, libraryWith, listed, pageOf, word } from '../support/prose.ts';

const BERTHS = [42, 21, 63, 14, 35, 56, 77];

const perfectTree = (height) =>
  height < 0 ? null : treeNode(0, perfectTree(height - 1), perfectTree(height - 1));
const balanceOf = ({ left, right }) => treeHeight(right) - treeHeight(left);
const lostFrom = (root, values) => ascending(values.filter((value) => !treeFind(root, value)));

/** The values that a search meets on its way down. */
function pathTo(node, target) {
  if (node === null) return [];
  if (node.value === target) return [target];
  return [node.value, ...pathTo(target < node.value ? node.left : node.right, target)];
}

/** Such as `left at 42`, for each link that a search follows. */
const turnsTo = (root, target) =>
  pathTo(root, target).map((value) => `${target < value ? 'left' : 'right'} at ${value}`);

test('the shape of a tree', () => {
  const { says, figure } = pageOf('trees/vocabulary');
  const root = searchTreeFrom(BERTHS);
  const { left, right } = root;
  says(`occupied berths: ${listed(inOrderValues(root))}`);
  const searching = pageOf('searching/binary-search');
  const probes = (target) =>
    distinct(searching.figure('binary-search', { items: inOrderValues(root), target }).watch('item'));
  const [low, middle, high] = [14, 35, 77].map(probes);
  says(`it always starts at ${low[0]}. From ${low[0]} it goes to ${low[1]} or to ${high[1]}`);
  says(`from ${low[1]} to ${low[2]} or to ${middle[2]}`);
  says(`The top <Term>node</Term>, ${root.value}`);
  says(`${right.value} is the <Term>parent</Term> of ${right.left.value} and ${right.right.value}`);
  says(`The left subtree of ${root.value} holds ${listed(inOrderValues(left))}`);

  says(`${word(figure('count-levels').input.berths.length - BERTHS.length)} more boats have arrived`);
  says(`A single node has height ${treeHeight(treeNode(1))}`);
  says(`is given a height of ${treeHeight(null)}`);
  const room = (height) => nodesOf(perfectTree(height)).length;
  says(`Height 2 has room for ${room(2)} nodes, and height 3 for ${room(3)}`);
  const shortfall = 100 - treeHeight(chainOf(100, 'right'));
  says(`a height of n − ${shortfall}, if every node has one child`);
  says(`/> and ${grouped(1e6 - shortfall)}`);

  const shapes = (tree) => [isFullTree(tree), isCompleteTree(tree), isPerfectTree(tree)];
  expect(shapes(root)).toEqual([true, true, true]);
  const [full, complete] = [
    [42, 21, 63, 56, 77],
    [42, 21, 63, 14, 35, 56],
  ].map((values) => {
    says(`searchTreeFrom([${values.join(', ')}])`);
    return searchTreeFrom(values);
  });
  expect(shapes(full)).toEqual([true, false, false]);
  expect(shapes(complete)).toEqual([false, true, false]);
  says(`with a gap under ${[full.left, full.right].find((node) => !node.left).value}`);
  says(`though ${nodesOf(complete).find((node) => !node.left !== !node.right).value} has one child`);

  const check = figure('check-limits');
  const [misplaced] = check.watch('root');
  expect([childrenAreInOrder(misplaced), isSearchTree(misplaced)]).toEqual([true, false]);
  expect(lostFrom(misplaced, inOrderValues(misplaced))).toEqual([check.input.suspect]);
  expect(figure('check-limits', { suspect: 35 }).watch('result').at(-1)).toBe(true);

  const fitting = range(100).filter((value) => searchTreeFrom([...BERTHS, value]).right.left.left);
  says(`'${[50, 40, 60].filter((value) => fitting.includes(value))}', correct: true`);
  says(`the value must lie between ${fitting[0] - 1} and ${fitting.at(-1) + 1}`);
});

test('searching and inserting', () => {
  const { says, figure } = pageOf('trees/search-and-insert');
  const { berths } = figure('find-berth').input;
  const root = searchTreeFrom(berths);
  says(`The root says ${root.value}`);
  says(`The search goes ${listed(turnsTo(root, 28))}, where the link is`);
  const looks = range(100).map((target) => pathTo(root, target).length);
  says(
    `have height ${treeHeight(root)}, so no call from a skipper takes more than ${word(Math.max(...looks))} looks`,
  );

  const [top, next, last] = pathTo(root, 28);
  says(`the left link of ${top} and the right link of ${next} both lead somewhere`);
  says(`At ${last} the left link is \`null\``);
  says(`you must still be holding ${last}`);
  says(`28 would have shifted ${word(berths.length - insertOrdered(inOrderValues(root), 28))} items`);

  const landed = searchTreeFrom([42, 21, 35, 28, 21, 30]);
  const place = (value) => turnsTo(landed, value).at(-2).replace(' at ', ' of ');
  says(`21 goes ${place(21)}, 35 ${place(35)}, and 28 ${place(28)}`);
  expect(place(30)).toBe('right of 28');

  const sorted = figure('sorted-chain');
  const chain = searchTreeFrom(sorted.input.berths);
  const passed = (berth) => word(pathTo(chain, berth).length - 1);
  says(`Berth 21 had to pass ${passed(21)} node, 35 ${passed(35)}, and 77 all ${passed(77)}`);
  expect(sorted.counts.comparisons).toBe(1 + 2 + 3 + 4 + 5 + 6);
  const inPlay = pathTo(root, 35).map((value) => word(nodesOf(treeFind(root, value)).length));
  says(`nodes in play: ${inPlay.join(', then ')}`);

  const random = new Random(1);
  const heights = range(41).map(() => treeHeight(searchTreeFrom(random.shuffled(range(1000)))));
  const median = ascending(heights)[20];
  says(`random orders usually give around ${Math.round(median / 5) * 5}, a little over twice`);
  expect(Math.floor(median / treeHeight(balancedTreeFrom(range(1000))))).toBe(2);
  says(`nowhere near ${treeHeight(searchTreeFrom(range(1000)))}`);
  says(`going left until you cannot: ${pathTo(root, -Infinity).join(', ')}`);
});

test('deleting from a search tree', async () => {
  const { says, figure, example } = pageOf('trees/deletion');
  const deletion = figure('delete-two-children');
  const { berths, value } = deletion.input;
  const harbor = () => searchTreeFrom(berths);
  const root = harbor();
  const cut = lostFrom({ ...root, left: null }, berths);
  says(`would take ${listed(cut.filter((berth) => berth !== 21))} out of the tree`);
  says(`the office forgets ${word(cut.length)}`);
  const [, parent] = pathTo(root, 56);
  says(`Berth 56 has one child, ${treeFind(root, 56).right.value}. Its <Term>parent</Term>, ${parent}`);
  says(`${treeFind(treeDelete(harbor(), 56), parent).left.value} was a right child and is now a left child`);

  const others = berths.filter((berth) => berth !== value);
  const withTop = (berth) => ({ ...treeDelete(harbor(), berth), value: berth });
  const [below, above] = others.filter((berth) => isSearchTree(withTop(berth)));
  says(`only the smallest will do, ${above}`);
  says(`only the largest will do, ${below}`);
  const handiest = root.right.value;
  says(
    `the right child, ${handiest}, but put that at the top, and ${listed(lostFrom(withTop(handiest), others))} are`,
  );

  const startsOver = altered('treeDelete', 'node = successor;', 'return treeDelete(root, successor.value);');
  expect(() => startsOver(harbor(), value)).toThrow(/stack/);
  const assumesLeaf = altered('treeDelete', 'node.left ?? node.right', 'null');
  says(`here it would lose berth ${lostFrom(assumesLeaf(harbor(), value), others)}`);
  const ownChild = distinct(figure('delete-two-children', { value: 70 }).watch('successor.value'));
  says(`its successor, ${ownChild}, is its own right child`);

  const hunt = distinct(deletion.watch('successor.value'));
  says(`\`successor\` starts at ${hunt[0]} and moves left to ${hunt[1]}`);
  says(`one step behind, ending at ${distinct(deletion.watch('parent.value')).at(-1)}`);
  says(`by writing ${hunt.at(-1)} over ${value}`);
  says(`Here it gives ${distinct(deletion.watch('child.value'))}`);
  says(`to find the node and ${word(hunt.length)} to find its successor`);
  says(`deleting 14 followed ${word(pathTo(root, 14).length - 1)} and then none`);

  const values = [40, 20, 80, 60, 90, 50, 55];
  const [, ...way] = pathTo(searchTreeFrom(values), 41);
  says(`Right to ${way[0]}, then left to ${listed(way.slice(1))}`);
  const after = treeDelete(searchTreeFrom(values), 40);
  const holder = nodesOf(after).find(({ left }) => left?.value === 55);
  says(`'${after.value} is at the root, and 55 is the left child of ${holder.value}', correct: true`);
  says(`keeps its own links, to ${after.left.value} and ${after.right.value}`);
  const wrongSide = inOrderValues(after).filter((each) => each > 40 && each < way[0]);
  says(`at the root, ${listed(wrongSide)} would be on the wrong side`);

  const lines = await example('empty-the-harbor');
  const stale = await example('empty-the-harbor', { edits: [['root = treeDelete', 'treeDelete']] });
  const same = stale.findIndex((line, index) => line !== lines[index]);
  says(`The first ${word(same)} lines stay the same`);
  says(`After that, ${[...new Set(stale.slice(same).map((line) => parseInt(line)))]} leaves over and over`);
});

test('traversal', async () => {
  const { says, figure, example } = pageOf('trees/traversal');
  const { plants } = figure('in-order').input;
  const root = searchTreeFrom(plants);
  const leftward = pathTo(root, '');
  says(`go left from ${leftward.join(' to ')}`);
  expect(leftward).toHaveLength(plants.length / 2);
  says(`reaches ${leftward.at(-1)}, the calls for ${listed(leftward.slice(0, -1))} are both waiting`);

  const calls = [];
  altered(
    'visitInOrder',
    'if (node === null)',
    'visit.calls.push(node); if (node === null)',
  )(
    root,
    Object.assign(() => {}, { calls }),
  );
  says(`That leaves n + ${calls.filter((node) => node === null).length - plants.length} that are`);
  says(`for 2n + ${calls.length - 2 * plants.length} calls in all`);

  const [before, hasty] = (await example('nursery-catalog')).at(-1).split(', ').slice(-2);
  says(`so "${hasty}" sorts after "${before}"`);

  const saved = preOrderValues(root);
  expect(searchTreeFrom(saved)).toEqual(root);
  says(`${saved[0]} is first in the file, so it is the root again. ${saved[1]} is smaller`);
  says(`${saved[2]} and ${saved[3]} both go left at ${saved[0]} and find ${saved[1]} waiting`);

  const order = [];
  visitPostOrder(searchTreeFrom([5, 2, 8, 4, 6, 9]), (value) => order.push(value));
  says(`comes first: ${order[0]}, and then its parent ${order[1]}`);
  says(`the right subtree: ${order[2]}, ${order[3]}, and their parent ${order[4]}`);

  const rows = figure('level-order');
  const [top, ...rest] = rows.watch('result').at(-1);
  says(`you want ${top}, then ${listed(rest.slice(0, 2))}, then`);
  const queues = rows.watch('node.value === "Kale" && [...waiting].map((each) => each.value)');
  says(`After Kale's turn, the queue holds ${listed(queues.findLast(Boolean))}`);
  const stack =
    '{ size: 0, enqueue(node) { this[this.size++] = node; }, dequeue() { return this[--this.size]; } }';
  const stacked = altered('levelOrderValues', 'new Queue<TreeNode<T>>()', stack)(root);
  says(`${stacked[1]}, pushed last, would come right after ${stacked[0]}`);
  says(`its child ${stacked[2]} would go ahead of ${stacked[3]}`);

  // Both sides share one subtree, so 20 levels take 20 objects.
  const tall = range(20).reduce((below) => treeNode(0, below, below), null);
  says(`never has more than ${pathTo(tall, -1).length} nodes waiting`);
  expect(() => visitPostOrder(chainOf(100_000, 'right'), () => {})).toThrow(/stack/);

  const byStack = figure('in-order-by-stack');
  const [popped, ...unlisted] = inOrderValues(root).slice(inOrderValues(root).indexOf(top));
  expect(byStack.watch(`ready.value === "${popped}" && waiting.size`)).toContain(0);
  says(`The stack is empty, and yet ${listed(unlisted)} have not been listed`);
  const pushed = byStack.watch('node.value === "Dill" && waiting.size').find(Boolean);
  says(`and ${word(pushed)} names on the stack`);
});

test('keeping a tree balanced', async () => {
  const { says, figure, example, stepsIn } = pageOf('trees/balancing');
  const comparisons = (root) => pathTo(root, 1000).length;
  says(`filing the next takes ${grouped(comparisons(searchTreeFrom(range(1000))))} comparisons`);
  says(`a well-shaped tree would take ${word(comparisons(balancedTreeFrom(range(1000))))}`);

  const top = searchTreeFrom(figure('rotate-right').input.orders);
  says(`the left side of ${top.value} is ${word(-balanceOf(top))} levels taller`);
  says(`We will lift ${top.left.value} into the place of ${top.value}`);
  says(`Where can ${top.left.right.value} go`);
  says(`a height of ${treeHeight(top.right)} on its right and ${treeHeight(top.left)} on its left`);
  says(`so its balance was ${balanceOf(top)}`);

  const orders = [50, 30, 70, 65, 60];
  const straight = rotateAvlRight(searchTreeFrom(orders).right);
  expect(balanceOf(straight)).toBe(0);
  says(`and lifting ${straight.value} levels it`);
  const bent = searchTreeFrom([50, 30, 70, 65, 67]).right;
  says(`would turn a lean of ${balanceOf(bent)} into a lean of +${balanceOf(rotateAvlRight(bent))}`);
  expect(figure('avl-bend').counts.rotations).toBe(2);

  const unstored = [
    'avlInsert',
    'node.right = avlInsert(node.right, value);',
    'const result = avlInsert(node.right, value); if (node.right === null) node.right = result;',
  ];
  says(unstored[2]);
  says(`the rotation at 70 lifts ${avlTreeFrom(orders).right.value}`);
  const kept = async (options) => (await example('five-orders', options))[0].match(/\d+/g).map(Number);
  says(`which keeps all ${word((await kept()).length)}`);
  const survivors = await kept({ module: libraryWith(...unstored) });
  says(`then ${listed(orders.filter((order) => !survivors.includes(order)).sort())} have dropped out`);

  const fewest = [1, 2];
  while (fewest.length <= 1000) fewest.push(1 + fewest.at(-1) + fewest.at(-2));
  says(`down to about ${(1000 / Math.log2(fewest[1000])).toFixed(2)} log₂ n`);
  const [plain, avl] = Object.values(await stepsIn('file-in-order')).map(Object.values);
  const winners = plain.map((steps, index) => (steps < avl[index] ? 'plain' : 'AVL'));
  expect(winners.join(' ')).toMatch(/^(plain )+(AVL ?)+$/);

  const nodesInBTree = 1 + 1000 + 1000 ** 2;
  expect((999 * nodesInBTree) / 1e9).toBeCloseTo(1);
  says('With 1,000 children to a node, three levels hold about a billion');
});

test('heaps', async () => {
  const { says, figure, stepsIn } = pageOf('trees/heaps');
  const push = figure('heap-push');
  const { times } = push.input;
  expect(push.watch('[...due]')[0]).toEqual(times);
  says(`due out at ${listed(times)} minutes`);

  const waiting = [perfectTree(2)];
  for (const { left, right } of waiting) if (left) waiting.push(left, right);
  const children = (index) =>
    listed([waiting[index].left, waiting[index].right].map((node) => waiting.indexOf(node)));
  says(`The root is at index 0, and its children are at ${children(0)}`);
  says(`The children of 1 come next, at ${children(1)}, and then those of 2, at ${children(2)}`);
  says(`The ${times[1]} at index 1 has its children at indexes ${children(1)}`);

  const pop = figure('heap-pop');
  const pushed = push.watch('[...due]').at(-1);
  expect(pop.input.times.slice(0, -1)).toEqual(pushed);
  says(`one more tray has gone in, due at ${pop.input.times.at(-1)}`);
  const [[left, right]] = distinct(pop.watch('[items[left], items[right]]'));
  says(`had ${Math.max(left, right)} gone up, it would have stood above ${Math.min(left, right)}`);

  const question = figure('heap-pop', { times: [1, 3, 5, 10, 7, 6, 12, 14] });
  const step = 5;
  says(`step={${step}}`);
  const at = (frame, expression) => question.watch(expression)[frame - 1];
  says(`${at(step, 'items[index]')} is sinking, and has made ${word(at(step, 'counts.swaps'))} swap`);
  says(
    `From index ${at(step, 'index')}, its children are at indexes ${listed(at(step + 1, '[left, right]'))}`,
  );
  says(`and hold ${listed(at(step + 1, '[items[left], items[right]]'))}`);

  const build = figure('build-heap');
  const byPushing = figure('build-by-pushing');
  expect(byPushing.input).toEqual(build.input);
  const firsts = distinct(build.watch('items[child]')).length;
  says(`that is ${firsts} first swaps and ${build.counts.swaps - firsts} second swap`);
  says(`where pushing took ${byPushing.counts.swaps} in all`);

  const [pushing, bottomUp] = Object.values(await stepsIn('two-builds')).map(Object.values);
  for (const index of range(bottomUp.length - 1, 1)) {
    expect(bottomUp[index] / bottomUp[index - 1]).toBeCloseTo(2, 0);
    expect(pushing[index] / bottomUp[index]).toBeGreaterThan(pushing[index - 1] / bottomUp[index - 1]);
  }
});
