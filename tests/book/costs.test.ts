import { inspect } from 'node:util';
import { describe, expect, test, vi } from 'vitest';
import { claimsOf } from '../../src/book/costs.ts';
import { readText } from '../../src/book/files.ts';
import { compile } from '../../src/engine/compile/compile.ts';
import { performInNode } from '../../src/engine/hosts/node.ts';
import { classify, exponentOf } from '../../src/engine/measure/growth.ts';
import { spaceOf, timeOf } from '../../src/engine/measure/series.ts';
import { Random } from '../../src/engine/random.ts';
import { Loader } from '../../src/engine/runtime/loader.ts';
import { Monitor } from '../../src/engine/runtime/monitor.ts';
import { chapterIds, exportsOf, library, PATIENT } from '../support/book.ts';
import { valueOfBound } from '../support/bounds.ts';

function inputsOf(chapter, mode) {
  const files = { 'costs.ts': readText(`tests/costs/${chapter}.ts`) };
  return compile({ entry: 'costs.ts', files }, library, (path) => (path in files ? 'plain' : mode));
}

/** Undefined if the counts follow the claim's bound. */
function mismatch(claim, { series, sizes }) {
  const counted = (claim.resource === 'time' ? timeOf : spaceOf)(series.points);
  const claimed = sizes.map((each) => ({ n: each.n, value: valueOfBound(claim.bound, each) }));
  if (counted.length < 4) return `could not be measured: ${series.cutBy?.message}`;
  // A bound between the named classes, such as n log² n, is held to its slope.
  const fits = classify(claimed)
    ? classify(counted) === classify(claimed)
    : Math.abs(exponentOf(counted) - exponentOf(claimed)) < 0.15;
  return fits
    ? undefined
    : `counted ${classify(counted) ?? 'no clear class'} (${counted.map(({ n, value }) => `${n}: ${value}`).join(', ')}). Check the bound, and that the input brings its case at every n.`;
}

function resultsIn(chapter, mode) {
  const inputs = new Loader(inputsOf(chapter, mode), new Monitor()).loadNow().default;
  return Object.entries(inputs).flatMap(([name, cases]) =>
    Object.values(cases).map((given) => {
      const random = new Random(3);
      const spy = vi.spyOn(Math, 'random').mockImplementation(() => random.next());
      const result = inspect((given.prepare ?? given)(8, random)(), { depth: 12 });
      spy.mockRestore();
      return `${name}: ${result}`;
    }),
  );
}

describe.each(chapterIds)('%s', (chapter) => {
  const declarations = exportsOf(chapter);

  test('every export is documented, with its cost, and is in the package', async () => {
    const missing = declarations.flatMap((declaration) => {
      const { name, kind, summary, signature } = declaration;
      if (/^(constructor|get )/.test(signature)) return [];
      const resources = ['function', 'member'].includes(kind) ? ['time', 'space'] : [];
      const undeclared = resources.filter(
        (resource) => !claimsOf(declaration).some((claim) => claim.resource === resource),
      );
      return [...(summary ? [] : ['doc comment']), ...undeclared].map((what) => `${name} has no ${what}`);
    });
    expect(missing).toEqual([]);
    const values = declarations.filter(({ name }) => name in library.exports).map(({ name }) => name);
    expect(Object.keys(await import(`../../src/dsa/${chapter}/index.ts`)).sort()).toEqual(values.sort());
  });

  test('every declared cost is what counting finds', async () => {
    const measured = await performInNode({ kind: 'claims', program: inputsOf(chapter, 'count') }, PATIENT);
    const faults = declarations.flatMap((declaration) =>
      claimsOf(declaration)
        .filter(({ isDerived }) => !isDerived)
        .flatMap((claim) => {
          const cases = measured.filter(({ name }) => name === declaration.name);
          const input =
            cases.find((each) => each.case === claim.case) ??
            (cases.length === 1 && claim.resource === 'space' ? cases[0] : undefined);
          const fault = input ? mismatch(claim, input) : `tests/costs/${chapter}.ts has no such input`;
          return fault
            ? `${declaration.name} ${claim.resource} O(${claim.bound}) ${claim.case}: ${fault}`
            : [];
        }),
    );
    expect(faults).toEqual([]);
  });

  test('instrumented code gives the same results as plain code', () => {
    const plain = resultsIn(chapter, 'plain');
    for (const mode of ['run', 'count', 'trace', 'figure'])
      expect(resultsIn(chapter, mode), mode).toEqual(plain);
  });
});

test('a false claim is caught', () => {
  const sizes = [16, 32, 64, 128, 256, 512].map((n) => ({ n }));
  const series = { points: sizes.map(({ n }) => ({ n, steps: n * n })) };
  expect(mismatch({ resource: 'time', bound: 'n log n' }, { series, sizes })).toMatch(/^counted n²/);
  expect(mismatch({ resource: 'time', bound: 'n²' }, { series, sizes })).toBeUndefined();
});
