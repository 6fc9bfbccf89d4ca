import { expect, test } from 'vitest';
import { labelWidth, NARROW } from '../../src/drawing/shapes.ts';
import { boxesOf, linesOf, observe, spell, textsOf } from './linked-support.ts';

async function lastPicture(code, options = {}) {
  const { picturesAt, last } = await observe(code);
  return picturesAt(last, options)[0];
}

const leftToRight = (picture) =>
  boxesOf(picture)
    .sort((a, b) => a.y - b.y || a.x - b.x)
    .map(({ text }) => text)
    .join(' ');

const LIST = 'const make = (...all) => all.reduceRight((sig, v) => ({ v, sig }), null);\n';
const TREE = 'const t = (v, left = null, right = null) => ({ v, left, right });\n';

test.each([
  ['a list, whatever its link is called', `${LIST}const a = make(1, 2, 3);`, 'list', '1>2 2>3'],
  ['a list with a cycle', `${LIST}const a = make(1, 2); a.sig.sig = a;`, 'list', '1>2 2>1'],
  ['lists that merge', `${LIST}const a = make(1, 2), b = { v: 7, sig: a.sig };`, 'list', '1>2 7>2'],
  [
    'a list of private links',
    'class N { #to; constructor(v, to) { this.v = v; this.#to = to; } } const a = new N(1, new N(2));',
    'list',
    '1>2',
  ],
  [
    'a doubly linked list',
    'const a = { v: 1, x: null, y: null }; a.y = { v: 2, x: a, y: null };',
    'list',
    '1>2 2>1',
  ],
  [
    'a doubly linked list whose links back go stale',
    `const a = { v: 0, x: null, y: null };
    for (const v of [4, 3, 2, 1]) a.y = { v, x: a, y: a.y };`,
    'list',
    '0>1 1>0 1>2 2>0 2>3 3>0 3>4 4>0',
  ],
  [
    'a circle of nodes that start by leading to themselves',
    `class N { constructor(v) { this.v = v; this.to = this; } }
    let at = new N(1);
    for (let v = 2; v <= 7; v++) { const n = new N(v); n.to = at.to; at.to = n; at = n; }
    for (let left = 7; left > 3; left--) { at = at.to.to; at.to = at.to.to; }`,
    'list',
    '1>4 4>5 5>1',
  ],
  [
    'sets whose nodes start by leading to themselves',
    `class N { constructor(v) { this.v = v; this.to = this; } }
    const a = new N(1), b = new N(2), c = new N(3); b.to = a; c.to = a;`,
    'tree',
    '1>1 2>1 3>1',
  ],
  ['two links to one child', `${TREE}const a = t(5, t(3));\na.right = a.left;`, 'tree', '5-3 5>3'],
  ['a tree that only grew to one side', `${TREE}const a = t(1, null, t(2, null, t(3)));`, 'tree', '1-2 2-3'],
  ['a shared subtree', `${TREE}const s = t(4), a = t(1, t(2, s), t(3, s));`, 'tree', '1-2 1-3 2-4 3>4'],
  ['a thread', `${TREE}const a = t(2, t(1), t(3));\na.left.right = a;`, 'tree', '1>2 2-1 2-3'],
  [
    'leaves that have no links',
    'const a = { name: "a", kids: [{ name: "b" }, { name: "c" }] };',
    'tree',
    'a-b a-c',
  ],
  [
    'leaves of another class',
    `class Num { constructor(n) { this.n = n; } }
    class Op { constructor(sign, a, b) { Object.assign(this, { sign, a, b }); } }
    const sum = new Op('+', new Num(1), new Op('*', new Num(2), new Num(3)));`,
    'tree',
    '*-2 *-3 +-* +-1',
  ],
  [
    'a trie of maps',
    `const make = () => ({ below: new Map() }), top = make();
    for (const word of ['to', 'ta']) { let at = top;
      for (const c of word) { if (!at.below.has(c)) at.below.set(c, make()); at = at.below.get(c); } }`,
    'tree',
    '-t t-a t-o',
  ],
  [
    'a trie of bare objects',
    `const top = {};
    for (const word of ['to', 'ta']) { let at = top; for (const c of word) at = at[c] ??= {}; }`,
    'tree',
    '-t t-a t-o',
  ],
  [
    'neighbors',
    `const [a, b, c] = [...'abc'].map((id) => ({ id, near: [] }));
    a.near.push(b, c); b.near.push(a, c); c.near.push(a, b);`,
    'graph',
    'a-b a-c b-c',
  ],
  [
    'a ring of one-way neighbors',
    `const [a, b, c] = [...'abc'].map((id) => ({ id, near: new Set() }));
    a.near.add(b); b.near.add(c); c.near.add(a);`,
    'graph',
    'a>b b>c c>a',
  ],
])('%s', async (_, code, form, links) => {
  const picture = await lastPicture(code);
  expect([picture.form, spell(linesOf(picture))]).toEqual([form, links]);
});

test('a link from a child back to its parent shows, and so does the end of the link down', async () => {
  const { picturesAt, marked } = await observe(`const low = { val: 1, left: null, right: null };
    const up = { val: 2, left: null, right: { val: 3, left: null, right: null } };
    low.right = up;
    up.left = low;
    low.right = null; // MARK`);
  const linksAt = (step) => spell(linesOf(picturesAt(step)[0]));
  expect([2, 1, 0].map((back) => linksAt(marked[0] - back))).toEqual(['1-2 2-3', '1-2 2-3 2>1', '2-1 2-3']);
});

test('a tree that was flattened can be drawn as a list', async () => {
  const picture = await lastPicture(`${TREE}const a = t(1, null, t(2, null, t(3)));`, { form: 'list' });
  expect([spell(linesOf(picture)), textsOf(picture, 'index')]).toEqual([
    '1>2 2>3',
    ['→null', 'the list follows right'],
  ]);
});

test.each(['tree', 'list'])('in a %s, a second link to a node is clear of its name', async (form) => {
  const picture = await lastPicture(`${TREE}const a = t(5, t(3));\na.right = a.left;`, { form });
  const name = picture.shapes.find(({ role }) => role === 'weight');
  const [a, b, c, d] = linesOf(picture).find(({ key }) => name.key.endsWith(key)).points;
  const gap = (axis) => Math.abs((a[axis] + 3 * b[axis] + 3 * c[axis] + d[axis]) / 8 - name[axis]);
  expect(Math.max(gap('x') - labelWidth(name.text) / 2, gap('y') - 6)).toBeGreaterThan(0);
});

test.each(['', 'letter: null,', 'letter: "",'])(
  'a node with no label shows its other field: {%s}',
  async (blank) => {
    const picture =
      await lastPicture(`const leaf = (letter, weight) => ({ letter, weight, left: null, right: null });
    const top = { ${blank} weight: 7, left: leaf('a', 3), right: leaf('b', 4) };`);
    expect([spell(linesOf(picture)), textsOf(picture, 'weight')]).toEqual(['7-a 7-b', ['3', '4']]);
    expect(textsOf(picture, 'index')).toContain('inside, if no letter: weight');
    expect(picture.description).toContain('top is node 7');
  },
);

test('edge objects are edges, with their weights', async () => {
  const picture = await lastPicture(`class Town { roads = []; constructor(name) { this.name = name; } }
    class Road { constructor(a, b, km) { this.a = a; this.b = b; this.km = km; a.roads.push(this); b.roads.push(this); } }
    const [a, b, c] = [...'ABC'].map((name) => new Town(name));
    new Road(a, b, 4); new Road(b, c, 7);`);
  expect([spell(linesOf(picture)), textsOf(picture, 'weight')]).toEqual(['A-B B-C', ['4', '7']]);
});

test.each([
  [
    'a table of dictionaries',
    'const memo = {};\nfor (const i of [1, 2]) { memo[i] ??= {}; memo[i][i] ??= {}; }',
  ],
  ['a range', 'const range = { left: 1, right: 5, next: null };'],
  ['an owner and its pet', 'const ann = { age: 9, pet: { legs: 4, owner: null } }; ann.pet.owner = ann;'],
])('%s is no node', async (_, code) => {
  expect((await lastPicture(code)).key).toBe('objects');
});

test('a link to the parent is implied while it is right, and shown when it is stale or missing', async () => {
  const { picturesAt, marked } = await observe(`const a = { v: 1, l: null, r: null, p: null };
    const add = (p, side, v) => (p[side] = { v, l: null, r: null, p });
    const b = add(a, 'l', 2), c = add(a, 'r', 3), d = add(b, 'l', 4), e = add(b, 'r', 5);
    b.l = null; c.l = d; e.p = null; // MARK`);
  const [before, after] = [marked[0] - 1, marked.at(-1)].map((step) => picturesAt(step)[0]);
  expect(spell(linesOf(before))).toBe('1-2 1-3 2-4 2-5');
  expect(spell(linesOf(after))).toBe('1-2 1-3 2-5 3-4 4>2');
  expect(textsOf(after, 'index')).toEqual(['p: null', 'p leads to the parent, unless shown']);
});

test('a node that only a stale back link holds is drawn beneath the list', async () => {
  const picture = await lastPicture(`const head = { value: 1, prev: null, next: null };
    head.next = { value: 2, prev: head, next: null };
    head.next.next = { value: 3, prev: head.next, next: null };
    head.next = head.next.next;`);
  expect([leftToRight(picture), spell(linesOf(picture))]).toEqual(['1 3 2', '1>3 2>1 2>3 3>2']);
});

test('a node that stands in for null is drawn once, and the picture says what leads to it', async () => {
  const picture = await lastPicture(`const NIL = { v: 0, left: null, right: null };
    const t = (v, left = NIL, right = NIL) => ({ v, left, right });
    const root = t(4, t(2, t(1), t(3)), t(5, null));`);
  expect(spell(linesOf(picture))).toBe('2-1 2-3 4-2 4-5');
  expect(textsOf(picture, 'index')).toEqual(['left: null', 'a missing link leads to NIL']);
});

test.each([
  [
    'a loop',
    `let prev = null;
    while (at) { const next = at.sig;
      at.sig = prev; // MARK
      prev = at; at = next; }
    return prev;`,
  ],
  [
    'recursion',
    `if (!at.sig) return at;
    const last = flip(at.sig);
    at.sig.sig = at; at.sig = null; // MARK
    return last;`,
  ],
])('a reversal by %s flips arrows and moves no node', async (_, body) => {
  const { picturesAt, marked, last } = await observe(`${LIST}function flip(at) { ${body} }
    const flipped = flip(make(1, 2, 3, 4));`);
  const pictures = marked.map((step) => picturesAt(step)[0]);
  expect(new Set(pictures.map(leftToRight))).toEqual(new Set(['1 2 3 4']));
  expect(spell(linesOf(pictures.at(-1)))).toBe('2>1 3>2 4>3');
  expect(leftToRight(picturesAt(last)[0])).toBe('4 3 2 1');
});

test('a graph holds still while it is built', async () => {
  const { picturesAt, marked } = await observe(`const all = [0, 1, 2, 3].map((id) => ({ id, near: [] }));
    for (const [a, b] of [[0, 1], [1, 2], [2, 0], [2, 3], [3, 1]])
      all[a].near.push(all[b]); // MARK`);
  const places = marked.map((step) => boxesOf(picturesAt(step)[0]).map(({ x, y }) => [x, y]));
  expect(places).toEqual(marked.map(() => places[0]));
});

test('what a step read and wrote is marked, and a variable that is null is on no node', async () => {
  const { picturesAt, marked } = await observe(`${LIST}const a = make(1, 2, 3, 4), none = null;
    a.sig.sig = a; // MARK`);
  const { shapes, ...picture } = picturesAt(marked[0])[0];
  const marks = linesOf({ shapes }).map(({ from, to, tone }) => `${from.text}>${to.text} ${tone}`);
  expect(marks.sort()).toEqual(['1>2 look', '2>1 changed']);
  expect(boxesOf({ shapes }).map(({ tone }) => tone)).toEqual(['look', 'changed']);
  expect(textsOf({ shapes }, 'pointer')).toEqual(['a']);
  expect([...picture.spots.values()].map(({ name }) => name).sort()).toEqual(['node 1', 'node 2']);
});

test('fields that differ are notes, and the picture says which', async () => {
  const picture = await lastPicture(`const t = (key, height, isRed, left = null) =>
      ({ height, key, isRed, kind: 'node', left, right: null });
    const root = t(20, 2, false, t(10, 1, true));`);
  expect(boxesOf(picture).map(({ text, look }) => `${text} ${look}`)).toEqual(['20 node', '10 double']);
  expect(textsOf(picture, 'weight')).toEqual(['2', '1']);
  expect(textsOf(picture, 'index')).toEqual(['beside each node: height', 'double outline: isRed is true']);
});

test('a long list shows both sides of the node in use', async () => {
  const { picturesAt, marked } = await observe(`let head = null;
    for (let v = 3000; v > 0; v--) head = { v, sig: head };
    for (let at = head; at; at = at.sig)
      at.v; // MARK`);
  const [picture] = picturesAt(marked[1999], { width: NARROW });
  expect(leftToRight(picture)).toMatch(/^1 2 .* 1999 2000 2001 /);
  expect(textsOf(picture, 'index')).toEqual(expect.arrayContaining(['…→', '→…', '… many more not shown']));
});

test('subtrees that wait to be joined stay in view', async () => {
  const { picturesAt, marked } = await observe(`${TREE}function build(low, high) {
      if (low === high) return t(low); // MARK
      const middle = (low + high) / 2;
      return t(middle, build(low, middle - 1), build(middle + 1, high));
    }
    build(1, 7);`);
  expect(leftToRight(picturesAt(marked.at(-1))[0])).toBe('2 5 7 1 3');
});

test('a link to a node of another kind is named, and that node is drawn too', async () => {
  const { picturesAt } =
    await observe(`${LIST}const root = { k: 5, left: null, right: null, hits: make(8, 9) };
    root.left = { k: 4, left: null, right: null, hits: null };`);
  const [list, tree] = picturesAt().sort((a, b) => a.form.localeCompare(b.form));
  expect(spell(linesOf(list))).toBe('8>9');
  expect(textsOf(tree, 'index')).toContain('hits→8');
});

test('other objects are boxes, each drawn once, with a spot for each field', async () => {
  const picture = await lastPicture('const home = { zip: 7 }; const a = { home, age: 3 }; const b = a;');
  expect(boxesOf(picture).map(({ text }) => text)).toEqual(['home', '•', 'age', '3', 'zip', '7']);
  expect(textsOf(picture, 'pointer')).toEqual(['a', 'b', '← home']);
  expect([...picture.spots.values()].map(({ name }) => name)).toEqual(['a.home', 'a.age', 'home.zip']);
});
