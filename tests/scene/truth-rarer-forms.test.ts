// As in truth.test.ts, for the forms that only some programs call for.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { NARROW, WIDE } from '../../src/drawing/shapes.ts';
import { boxesIn, labelsIn, linesIn, named, nearestBox, sceneOf } from './pictures.ts';
import { cellsIn, check, evaluate, marksIn, moves, RUNS, small } from './plays.ts';

const LAST_KEY = /(\[\d\]|\.n)$/;

const pointersOf = (picture) => labelsIn(picture).filter(({ role }) => role === 'pointer');
const byPlace = (boxes) => boxes.toSorted((p, q) => p.y - q.y || p.x - q.x);

test('a ring shows its cells clockwise from the top, with its marks and both ends', () =>
  fc.assert(
    fc.asyncProperty(fc.integer({ min: 3, max: 8 }), moves, async (size, given) => {
      const data = Array(size).fill(9);
      let [head, tail] = [0, 0];
      const turns = Array.from({ length: size + 1 }, (_, value) => [1, 0].map((kind) => ({ kind, value })));
      const plays = [...turns.flat(), ...given].map(({ kind, value }) => {
        const isRead = tail - head === size || (kind === 0 && head < tail);
        const at = (isRead ? head++ : tail++) % size;
        const isSame = isRead || data[at] === value;
        if (!isRead) data[at] = value;
        return { isRead, isSame, at, value, data: [...data], ends: { i: head % size, j: tail % size } };
      });
      const { at, stepsOn } = await sceneOf(
        [
          `const x = Array(${size}).fill(9); let i = 0, j = 0;`,
          `function take() {\nx[i];\ni = (i + 1) % ${size}; }`,
          `function put(value) {\nx[j] = value;\nj = (j + 1) % ${size}; }`,
          ...plays.map(({ isRead, value }) => (isRead ? 'take();' : `put(${value});`)),
        ].join('\n'),
      );
      const [reads, writes] = [stepsOn(3), stepsOn(6)];
      plays.forEach((play, number) => {
        const width = number % 2 ? NARROW : WIDE;
        const picture = named(at((play.isRead ? reads : writes).shift(), { width }), 'x');
        expect(picture.form).toBe('ring');
        const cells = cellsIn(picture);
        const mean = (axis) => cells.reduce((sum, cell) => sum + cell[axis], 0) / size;
        const hourOf = ({ x, y }) =>
          (Math.round((Math.atan2(x - mean('x'), mean('y') - y) / (2 * Math.PI)) * size) + size) % size;
        expect(cells.toSorted((p, q) => hourOf(p) - hourOf(q)).map(({ code, text }) => [code, text])).toEqual(
          play.data.map((item, index) => [`x[${index}]`, String(item)]),
        );
        expect(marksIn(picture)).toEqual({ [`x[${play.at}]`]: play.isSame ? 'look' : 'changed' });
        expect(linesIn(picture).map(({ from, to }) => [hourOf(from), hourOf(to)])).toEqual(
          play.data.map((_, index) => [index, (index + 1) % size]),
        );
        const ends = { ...play.ends, [play.isRead ? 'i' : 'j']: play.at };
        const pointed = Object.fromEntries(pointersOf(picture).map((label) => [label.text, hourOf(label)]));
        expect(pointed).toHaveProperty(play.isRead ? 'i' : 'j');
        expect(ends).toMatchObject(pointed);
      });
    }),
    RUNS,
  ));

test('buckets show each chain in order beside its slot, and mark the node that was added or changed', () =>
  fc.assert(
    fc.asyncProperty(fc.integer({ min: 3, max: 6 }), moves, async (size, given) => {
      const data = Array.from({ length: size }, () => []);
      const collision = [1, 1].map((kind) => ({ kind, a: 0, value: 1 }));
      const plays = [...collision, ...given.slice(0, 6)].map(({ kind, a, value }, number) => {
        const slot = a % size;
        const chain = data[slot];
        const isSame = kind === 3 && chain[0]?.[1] === value;
        let action = `x[i] = { key: 'k${number}', value: ${value}, next: x[i] };`;
        if (kind === 0 && chain.length > 0) {
          chain.shift();
          action = 'x[i] = x[i].next;';
        } else if (kind === 3 && chain.length > 0) {
          chain[0][1] = value;
          action = `x[i].value = ${value};`;
        } else chain.unshift([`k${number}`, value]);
        const texts = data.map((each) => each.map((entry) => entry.join(': ')));
        return { line: `i = ${slot}; ${action}`, texts, slot, isSame };
      });
      await check(`Array(${size}).fill(null)`, plays, (picture, { texts, slot, isSame }) => {
        expect(picture.forms[0]).toBe('buckets');
        if (picture.form !== 'buckets') return;
        const slots = byPlace(boxesIn(picture).filter(({ look }) => look === 'key'));
        expect(slots.map(({ text }) => text)).toEqual(texts.map((_, index) => String(index)));
        const lines = linesIn(picture);
        const chainFrom = (box) =>
          lines.filter(({ from }) => from === box).flatMap(({ to }) => [to.text, ...chainFrom(to)]);
        expect(slots.map(chainFrom)).toEqual(texts);
        expect(cellsIn(picture)).toHaveLength(texts.flat().length);
        const changed = cellsIn(picture).filter(({ tone }) => tone === 'changed');
        expect(changed.map(({ text }) => text)).toEqual(texts[slot].slice(0, isSame ? 0 : 1));
        expect(pointersOf(picture).map(({ text, y }) => [text, y])).toEqual([['i →', slots[slot].y]]);
      });
    }),
    RUNS,
  ));

test('a text shows the letters around the one that was read, each under its own index', () =>
  fc.assert(
    fc.asyncProperty(
      fc.string({ unit: fc.constantFrom(...'abcé(<7'), minLength: 3, maxLength: 40, size: 'max' }),
      moves,
      async (text, given) => {
        const plays = given.map(({ kind, a }) => {
          const at = a % text.length;
          return { line: `i = ${at}; ${kind === 0 ? 'x.charAt(i)' : 'x[i]'};`, at };
        });
        await check(`'${text}'`, [{ line: 'i = 0; x[i];', at: 0 }, ...plays], (picture, { at }) => {
          const boxes = byPlace(boxesIn(picture));
          const indexes = labelsIn(picture).filter(({ role }) => role === 'index');
          const indexOf = (box) => Number(indexes.find((label) => nearestBox(picture, label) === box).text);
          const shown = boxes.map(indexOf);
          expect(boxes.length).toBeGreaterThanOrEqual(Math.min(text.length, 10));
          expect(boxes.map((box) => box.text)).toEqual(shown.map((index) => text[index]));
          expect(shown).toEqual([...new Set(shown)].sort((p, q) => p - q));
          const gaps = [...shown, text.length].filter((index, place) => index > (shown[place - 1] ?? -1) + 1);
          expect(labelsIn(picture).filter((label) => label.text.includes('…'))).toHaveLength(gaps.length);
          expect(boxes.filter(({ tone }) => tone).map((box) => [indexOf(box), box.tone])).toEqual([
            [at, 'look'],
          ]);
          expect(
            pointersOf(picture).map((label) => [label.text, indexOf(nearestBox(picture, label))]),
          ).toEqual([['i', at]]);
        });
      },
    ),
    RUNS,
  ));

test('boxes and arrows show each object once, and an arrow to the very object that a place holds', () =>
  fc.assert(
    fc.asyncProperty(fc.array(small, { minLength: 4, maxLength: 4 }), moves, async ([p, q, r, s], given) => {
      const start = `[[${p}, ${q}], [${r}], { n: ${s} }]`;
      const data = evaluate(start);
      const plays = given.map(({ kind, a, b, value }) => {
        const item = `x[${a % 3}]`;
        const field = item + (Array.isArray(data[a % 3]) ? '[0]' : '.n');
        const line = [`${item} = x[${b % 3}]`, `${item} = [${value}]`][kind] ?? `${field} = ${value}`;
        const isSame = evaluate(line.replace(' = ', ' === '), data);
        evaluate(line, data);
        const places = isSame ? [] : ([[item], [item, `${item}[0]`]][kind] ?? [field]);
        return { line, data: structuredClone(data), places };
      });
      const { at, stepsOn } = await sceneOf(
        [`const x = ${start}`, ...plays.map(({ line }) => line)].join(';\n'),
      );
      plays.forEach(({ data, places }, number) => {
        const [step] = stepsOn(number + 2);
        const choices = { [named(at(step), 'x').key]: { form: 'boxes and arrows' } };
        const pictures = at(step, { choices, width: number % 2 ? NARROW : WIDE });
        expect(pictures.map(({ form }) => form)).toEqual(['boxes and arrows']);
        const [picture] = pictures;
        const cells = cellsIn(picture);
        const ownerOf = ({ code }) => evaluate(code.replace(LAST_KEY, ''), data);
        for (const object of new Set([data, ...data])) {
          const own = byPlace(cells.filter((cell) => ownerOf(cell) === object));
          expect(own.map(({ text }) => text)).toEqual(
            Object.values(object).map((value) => (typeof value === 'object' ? '•' : String(value))),
          );
        }
        const cellBeside = (key) => cells.find(({ x, y }) => y === key.y && x > key.x && x < key.x + 60);
        const [entrance, ...arrows] = linesIn(picture).toSorted(
          (p, q) => p.to.x - q.to.x || p.from.y - q.from.y,
        );
        expect(ownerOf(cellBeside(entrance.to))).toBe(data);
        expect(arrows.map(({ to }) => data.indexOf(ownerOf(cellBeside(to))))).toEqual(
          data.map((item) => data.indexOf(item)),
        );
        const changed = cells.filter(({ tone }) => tone === 'changed');
        const addressOf = ({ code }) => `${data.indexOf(ownerOf({ code }))} ${code.match(LAST_KEY)[0]}`;
        expect(changed.map(addressOf)).toEqual(places.map((code) => addressOf({ code })));
      });
    }),
    RUNS,
  ));
