// Random programs are run twice: by the engine, and here on plain data. The pictures must agree with the data.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { boxesIn, edgesIn, labelsIn, linesIn, nearestBox } from './pictures.ts';
import { cellsIn, check, evaluate, marksIn, moves, RUNS, small } from './plays.ts';

test('an array shows its cells, marks and pointers in every form', () =>
  fc.assert(
    fc.asyncProperty(
      fc.array(small, { minLength: 6, maxLength: 9 }),
      moves,
      fc.nat(1),
      async (first, given, offset) => {
        const data = [...first];
        const index = offset ? 'i - 1' : 'i';
        const plays = given.map(({ kind, a, b, value }) => {
          const [at, from] = [a % data.length, b % data.length];
          const old = data[at];
          if (kind > 0) data[at] = kind === 1 ? data[from] : value;
          const marks = { [`x[${at}]`]: data[at] === old ? 'look' : 'changed' };
          if (kind === 1) marks[`x[${from}]`] ??= 'look';
          const action = ['', ` = x[${from}]`][kind] ?? ` = ${value}`;
          return { line: `i = ${at + offset}; x[${index}]${action};`, data: [...data], marks, at };
        });
        await check(JSON.stringify(first), plays, (picture, play) => {
          const cells = cellsIn(picture);
          const slots = cells.filter(({ look }) => look !== 'node');
          expect(slots.map(({ text }) => Number(text))).toEqual(play.data);
          expect(slots.map(({ code }) => evaluate(code, play.data))).toEqual(play.data);
          expect(marksIn(picture)).toEqual(play.marks);
          const codeOf = (box) => picture.spots.get(box.key).name;
          const pointers = labelsIn(picture).filter(({ role }) => role === 'pointer');
          const pointed = (label) =>
            picture.form === 'bars' ? slots.find(({ x }) => x === label.x) : nearestBox(picture, label);
          expect(pointers.map((label) => [label.text, codeOf(pointed(label))])).toEqual([
            [index, `x[${play.at}]`],
          ]);
          const parentOf = { forest: (at) => play.data[at], heap: (at) => (at > 0 ? (at - 1) >> 1 : at) }[
            picture.form
          ];
          const links = play.data.flatMap((_, at) =>
            parentOf && parentOf(at) !== at ? [`x[${parentOf(at)}] x[${at}]`] : [],
          );
          expect(
            linesIn(picture)
              .map(({ from, to }) => `${codeOf(from)} ${codeOf(to)}`)
              .sort(),
          ).toEqual(links.sort());
        });
      },
    ),
    { ...RUNS, examples: [[[0, 0, 1, 1, 2, 4], [0, 2, 5].map((a) => ({ kind: 0, a, b: 0, value: 0 })), 0]] },
  ));

test('a table shows its cells, marks and pointers, and a matrix its edges', () =>
  fc.assert(
    fc.asyncProperty(
      fc.integer({ min: 3, max: 5 }),
      fc.array(fc.nat(2), { minLength: 25, maxLength: 25 }),
      moves,
      async (size, pool, given) => {
        const data = Array.from({ length: size }, (_, r) =>
          Array.from({ length: size }, (_, c) => (r === c ? 0 : pool[r * 5 + c])),
        );
        const start = JSON.stringify(data);
        const plays = given.map(({ kind, a, b, value }) => {
          const [r, c] = [a % size, (a + 1 + (b % (size - 1))) % size];
          const old = data[r][c];
          if (kind > 1) data[r][c] = value;
          const marks = { [`x[${r}][${c}]`]: data[r][c] === old ? 'look' : 'changed' };
          return {
            line: `i = ${r}; j = ${c}; x[i][j]${kind > 1 ? ` = ${value}` : ''};`,
            data: structuredClone(data),
            marks,
            r,
            c,
          };
        });
        await check(start, plays, (picture, play) => {
          if (picture.form === 'graph') {
            const edges = play.data.flatMap((row, r) =>
              row.flatMap((weight, c) => (weight ? [`${r}>${c}`] : [])),
            );
            return expect(edgesIn(picture)).toEqual(edges.sort());
          }
          const cells = cellsIn(picture);
          if (picture.form === 'array' || picture.form === 'heap')
            return expect(new Set(cells.map(({ code }) => code))).toEqual(
              new Set(play.data.map((_, r) => `x[${r}]`)),
            );
          expect(cells.toSorted((p, q) => p.y - q.y || p.x - q.x).map(({ text }) => Number(text))).toEqual(
            play.data.flat(),
          );
          for (const { code, text } of cells) expect(evaluate(code, play.data)).toBe(Number(text));
          expect(marksIn(picture)).toEqual(play.marks);
          const cell = cells.find(({ tone }) => tone);
          const pointer = (text) => labelsIn(picture).find((label) => label.text === text);
          expect(pointer('i →').y).toBe(cell.y);
          if (picture.form === 'table') expect(Math.abs(pointer('j ↓').x - cell.x)).toBeLessThan(5);
        });
      },
    ),
    RUNS,
  ));

test('a map shows its entries and marks', () =>
  fc.assert(
    fc.asyncProperty(moves, async (given) => {
      const data = new Map([['k0', 9]]);
      const plays = given.map(({ kind, a, value }) => {
        const key = `k${a % 4}`;
        const old = data.get(key);
        if (kind === 0) data.delete(key);
        if (kind > 1) data.set(key, value);
        const marks = data.has(key)
          ? { [`x.get('${key}')`]: data.get(key) === old ? 'look' : 'changed' }
          : {};
        return {
          line: [`x.delete('${key}');`, `x.get('${key}');`][kind] ?? `x.set('${key}', ${value});`,
          data: new Map(data),
          marks,
        };
      });
      await check(`new Map([['k0', 9]])`, plays, (picture, play) => {
        expect(boxesIn(picture).map(({ text }) => text)).toEqual([...play.data].flat().map(String));
        expect(marksIn(picture)).toEqual(play.marks);
      });
    }),
    RUNS,
  ));

test('a stack or a queue shows its items in order, and marks the one that joined', () =>
  fc.assert(
    fc.asyncProperty(fc.constantFrom('pop', 'shift'), moves, async (take, given) => {
      const data = [7];
      const plays = [...given, { kind: 1, value: 1 }, { kind: 0, value: 0 }].map(({ kind, value }) => {
        if (kind === 0) data[take]();
        else data.push(value);
        const marks = kind === 0 ? {} : { [`x[${data.length - 1}]`]: 'changed' };
        return { line: kind === 0 ? `x.${take}();` : `x.push(${value});`, data: [...data], marks };
      });
      await check('[7]', plays, (picture, play) => {
        expect(picture.forms[0]).toBe(take === 'pop' ? 'stack' : 'queue');
        const cells = cellsIn(picture).filter(({ look }) => look !== 'node');
        expect(cells.map(({ code, text }) => [evaluate(code, play.data), Number(text)])).toEqual(
          play.data.map((item) => [item, item]),
        );
        if (picture.form === picture.forms[0]) expect(marksIn(picture)).toEqual(play.marks);
      });
    }),
    RUNS,
  ));

const SPELLINGS = {
  bare: (to) => `'${to}'`,
  pair: (to, weight) => `['${to}', ${weight}]`,
  'weight first': (to, weight) => `[${weight}, '${to}']`,
  record: (to, weight) => `{ miles: ${weight}, town: '${to}' }`,
};

test('a graph shows its edges, their weights and the one that was added, however it is spelled', () =>
  fc.assert(
    fc.asyncProperty(
      fc.constantFrom(...Object.keys(SPELLINGS)),
      fc.boolean(),
      moves,
      async (spelling, isMap, given) => {
        const data = new Map<string, number>();
        const plays = given.flatMap(({ a, b, value }) => {
          const [from, to] = ['ABCDE'[a % 5], 'ABCDE'[(a + 1 + (b % 4)) % 5]];
          if (data.has(`${from}>${to}`)) return [];
          data.set(`${from}>${to}`, value);
          return {
            line: `i = '${from}'; ${isMap ? 'x.get(i)' : 'x[i]'}.push(${SPELLINGS[spelling](to, value)});`,
            data: new Map(data),
            from,
            to,
          };
        });
        const start = '{ A: [], B: [], C: [], D: [], E: [] }';
        await check(isMap ? `new Map(Object.entries(${start}))` : start, plays, (picture, play) => {
          expect(picture.forms[0]).toBe('graph');
          if (picture.form === 'rows') expect(cellsIn(picture)).toHaveLength(play.data.size);
          if (picture.form !== 'graph') return;
          expect(edgesIn(picture)).toEqual([...play.data.keys()].sort());
          const changed = linesIn(picture).filter(({ tone }) => tone === 'changed');
          expect(changed.map(({ from, to }) => [from.text, to.text].sort())).toEqual([
            [play.from, play.to].sort(),
          ]);
          const weights = labelsIn(picture).filter(({ role }) => role === 'weight');
          const expected = linesIn(picture).map(({ from, to }) =>
            String(play.data.get(`${from.text}>${to.text}`)),
          );
          expect(weights.map(({ text }) => text)).toEqual(spelling === 'bare' ? [] : expected);
          expect(
            nearestBox(
              picture,
              labelsIn(picture).find(({ text }) => text === 'i'),
            ).text,
          ).toBe(play.from);
        });
      },
    ),
    RUNS,
  ));
