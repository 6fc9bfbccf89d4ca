// Random programs rewire nodes, while a model beside them keeps the truth. Pictures are read as a reader would.
import { expect, test } from 'vitest';
import { NARROW, WIDE } from '../../src/drawing/shapes.ts';
import { Random, range } from '../../src/engine/random.ts';
import { statementAt } from '../../src/engine/trace/replay.ts';
import { boxesOf, linesOf, observe, textsOf } from './linked-support.ts';

const parentOf = (node, fan) => Math.floor((node - 1) / fan);

/** Each gives its fields, and the links that bring node `n` into the structure. */
const STYLES = {
  list: { fields: ['sig'], join: (n) => [[n - 1, 'sig', n]] },
  'doubly linked list': {
    fields: ['a', 'b'],
    join: (n) => [
      [n - 1, 'a', n],
      [n, 'b', n - 1],
    ],
  },
  'list with a second link': {
    fields: ['next', 'any'],
    join: (n, random) => [
      [n - 1, 'next', n],
      [n, 'any', random.integer(0, n)],
    ],
  },
  'binary tree': { fields: ['i', 'd'], join: (n) => [[parentOf(n, 2), n % 2 ? 'i' : 'd', n]] },
  'tree with parents': {
    fields: ['left', 'right', 'up'],
    join: (n) => [
      [parentOf(n, 2), n % 2 ? 'left' : 'right', n],
      [n, 'up', parentOf(n, 2)],
    ],
  },
  'tree of many children': { lists: ['kids'], join: (n, random) => [[random.integer(0, n - 1), 'kids', n]] },
  forest: { fields: ['parent'], join: (n) => [[n, 'parent', parentOf(n, 3)]] },
  graph: {
    lists: ['near'],
    join: (n, random) => {
      const [friend, other] = random.integers(2, 0, n - 1);
      return [
        [n, 'near', friend],
        [friend, 'near', n],
        [other, 'near', n],
      ];
    },
  },
};

/** A program of one statement to a line, and the links and variables after some of its lines. */
function generate({ fields = [], lists = [], join }, random) {
  const count = random.integer(0, 3) === 0 ? random.integer(25, 70) : random.integer(3, 12);
  const blank = [...fields.map((field) => `${field}: null`), ...lists.map((field) => `${field}: []`)];
  const lines = [
    `const at = ((all) => (n) => all[n])([${range(count).map((n) => `{ n: ${n}, ${blank} }`)}]);`,
    'let p = at(0), q = null, r = null;',
  ];
  let links = [];
  const variables = { p: 0, q: null, r: null };
  const link = (from, field, to) => {
    const isList = lists.includes(field);
    if (!isList || to === null) links = links.filter((each) => each.from !== from || each.field !== field);
    if (to !== null) links = [...links, { from, field, to }];
    const value = to === null ? null : `at(${to})`;
    lines.push(
      `at(${from}).${field}${isList ? (value ? `.push(${value})` : '.length = 0') : ` = ${value}`};`,
    );
  };
  for (const n of range(count - 1, 1)) for (const each of join(n, random)) link(...each);
  const moments = [];
  for (const _ of range(6)) {
    const pick = () => (random.integer(0, 5) === 0 ? null : random.integer(0, count - 1));
    const name = random.integer(0, 1) ? 'q' : 'r';
    variables[name] = pick();
    lines.push(`${name} = ${variables[name] === null ? null : `at(${variables[name]})`};`);
    const all = [...fields, ...lists];
    link(random.integer(0, count - 1), all[random.integer(0, all.length - 1)], pick());
    moments.push({ line: lines.push('p = p;'), links, variables: { ...variables } });
  }
  return { code: lines.join('\n'), moments };
}

function reachable({ links, variables }) {
  const reached = new Set(Object.values(variables).filter((node) => node !== null));
  for (const node of reached) for (const { from, to } of links) if (from === node) reached.add(to);
  return reached;
}

function checkNodes(picture, moment) {
  const boxes = boxesOf(picture).filter(({ look }) => look !== 'empty');
  const shown = boxes.map(({ text }) => Number(text));
  const words = textsOf(picture, 'index');
  const absent = words.find((text) => text.includes('not shown'));
  expect(new Set(shown).size).toBe(shown.length);
  expect(shown.filter((node) => !reachable(moment).has(node))).toEqual([]);
  expect(parseInt(absent?.slice(2) ?? '0')).toBe(reachable(moment).size - shown.length);
  for (const a of boxes) expect(boxes.filter((b) => Math.hypot(a.x - b.x, a.y - b.y) < 14)).toEqual([a]);

  const lines = linesOf(picture);
  const nodeOf = (box) => (box.look === 'empty' ? '…' : Number(box.text));
  const drawn = lines.flatMap(({ from, to, role }) => {
    const ends = [nodeOf(from), nodeOf(to)];
    return role === 'edge' && picture.form === 'graph' && from !== to ? [ends, ends.toReversed()] : [ends];
  });
  const back = words.join('\n').match(/^(\w+) leads to the parent/m)?.[1];
  const saysOtherwise = (box) =>
    picture.shapes.some(({ key, text }) => key.endsWith(box.key) && text?.startsWith(`${back}: `)) ||
    lines.some(({ key, from }) => from === box && key.endsWith(` ${back}`)) ||
    picture.shapes.some(
      ({ key, text }) => key.endsWith(box.key) && text?.includes(back) && text.endsWith('→…'),
    );
  for (const { from, to, role } of lines)
    if (back && role === 'edge' && to.look !== 'empty' && !saysOtherwise(to))
      drawn.push([nodeOf(to), nodeOf(from)]);

  // A graph has one line for all the links from one node to another.
  const isMerged = picture.form === 'graph';
  for (const box of boxes) {
    const node = nodeOf(box);
    const recorded = moment.links.filter(({ from }) => from === node).map(({ to }) => to);
    const targets = drawn.filter(([from]) => from === node).map(([, to]) => to);
    const tidy = (nodes) => (isMerged ? [...new Set(nodes)] : nodes).toSorted();
    const missing = tidy(recorded);
    for (const target of tidy(targets.filter((to) => to !== '…'))) {
      expect(missing, `a link from ${node}`).toContain(target);
      missing.splice(missing.indexOf(target), 1);
    }
    const isElided =
      targets.includes('…') ||
      picture.shapes.some(({ key, text }) => key.endsWith(box.key) && /[→↓]…$/.test(text ?? ''));
    expect(isElided, `links from ${node} to ${missing}`).toBe(missing.length > 0);
    if (!absent && lines.length < 40) expect(missing).toEqual([]);
  }

  const names = picture.shapes.filter(({ kind, role }) => kind === 'label' && role === 'pointer');
  const named = Object.entries(moment.variables).filter(([, node]) => shown.includes(node));
  expect(names.map(({ text }) => text).sort()).toEqual(named.map(([name]) => name));
  for (const [name, node] of named) {
    const [label, box] = [names.find(({ text }) => text === name), boxes[shown.indexOf(node)]];
    expect(Math.hypot(label.x - box.x, label.y - box.y)).toBeLessThan(80);
  }
}

/** In boxes and arrows, a table is the rows that stand together, and an arrow enters at its first. */
function checkObjects(picture, { links }) {
  const boxes = boxesOf(picture);
  const tables = [];
  for (const name of boxes.filter(({ look }) => look === 'key')) {
    const row = { name, value: boxes[boxes.indexOf(name) + 1] };
    const above = tables.at(-1)?.at(-1).name;
    if (above?.x === name.x && name.y - above.y < 30) tables.at(-1).push(row);
    else tables.push([row]);
  }
  const targetOf = ({ value }) => {
    const arrow = picture.shapes.find(({ points }) => points?.[0].x === value.x && points[0].y === value.y);
    const end = arrow.points.at(-1);
    return (
      tables.find(([{ name }]) => name.y === end.y && Math.abs(name.x - name.width / 2 - end.x) < 5) ?? []
    );
  };
  const expectToHold = (row, node) => {
    if (node === undefined) expect(row.value.text).toBe('null');
    else if (row.value.text !== '…') expect(targetOf(row)[0].value.text).toBe(String(node));
  };
  const nodes = tables.filter(([{ name }]) => name.text === 'n');
  expect(nodes.length).toBeGreaterThan(0);
  for (const [own, ...rows] of nodes) {
    for (const row of rows) {
      const held = links.filter(
        ({ from, field }) => from === Number(own.value.text) && field === row.name.text,
      );
      if (!['kids', 'near'].includes(row.name.text)) expectToHold(row, held[0]?.to);
      else if (row.value.text !== '…') {
        expect(targetOf(row)).toHaveLength(Math.min(held.length, 8));
        targetOf(row).forEach((item, index) => expectToHold(item, held[index].to));
      }
    }
  }
}

test.each(Object.keys(STYLES))('the links drawn or elided are the links made: %s', async (style) => {
  for (const seed of range(12)) {
    const { code, moments } = generate(STYLES[style], new Random(seed * 31 + style.length));
    const { trace, picturesAt } = await observe(code);
    const lines = trace.steps.kind.map((_, step) => statementAt(trace, step)?.line);
    const { forms } = picturesAt()[0];
    for (const moment of moments)
      for (const form of forms)
        for (const width of [WIDE, NARROW]) {
          const [picture] = picturesAt(lines.indexOf(moment.line), { form, width });
          expect([picture.form, picture.forms]).toEqual([form, forms]);
          try {
            (form === 'objects' ? checkObjects : checkNodes)(picture, moment);
          } catch (error) {
            error.message += ` (seed ${seed}, line ${moment.line}, ${form}, ${width} wide)`;
            throw error;
          }
        }
  }
});
