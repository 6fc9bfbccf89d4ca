// What the tests share that play random moves both in the engine and on plain data.
import fc from 'fast-check';
import { NARROW, WIDE } from '../../src/drawing/shapes.ts';
import { boxesIn, named, sceneOf } from './pictures.ts';

export const RUNS = { numRuns: 25, seed: 14 };
export const small = fc.nat(5);
export const moves = fc.array(fc.record({ kind: fc.nat(3), a: fc.nat(99), b: fc.nat(99), value: small }), {
  minLength: 3,
  maxLength: 10,
});

/** Runs one line for each move, and checks every form of `x` as a collection after each. */
export async function check(start, plays, verify) {
  const { at, stepsOn } = await sceneOf(
    [`const x = ${start}; let i = 0, j = 0;`, ...plays.map(({ line }) => line)].join('\n'),
  );
  plays.forEach((play, number) => {
    const step = stepsOn(number + 2).at(-1);
    const { key, forms } = named(at(step), 'x');
    for (const form of forms.filter((each) => each !== 'boxes and arrows')) {
      const width = number % 2 ? NARROW : WIDE;
      verify(named(at(step, { choices: { [key]: { form } }, width }), 'x'), play);
    }
  });
}

/** The boxes that stand for a value, with the code that their spots give for it. */
export const cellsIn = (picture) =>
  boxesIn(picture).flatMap((box) =>
    box.look === 'key' ? [] : [{ ...box, code: picture.spots.get(box.key).name }],
  );
export const evaluate = (code, x) => new Function('x', `return ${code}`)(x);
export const marksIn = (picture) =>
  Object.fromEntries(cellsIn(picture).flatMap(({ code, tone }) => (tone ? [[code, tone]] : [])));
