import { inspect } from 'node:util';
import { describe, expect, test, vi } from 'vitest';
import { claimsOf } from '../../src/book/costs.ts';
import { performInNode } from '../../src/engine/hosts/node.ts';
import { Families } from '../../src/engine/inputs/families.ts';
import { classify, exponentOf } from '../../src/engine/measure/growth.ts';
import { spaceOf, timeOf } from '../../src/engine/measure/series.ts';
import { Random } from '../../src/engine/random.ts';
import { Loader } from '../../src/engine/runtime/loader.ts';
import { Monitor } from '../../src/engine/runtime/monitor.ts';
import { chapterIds, exportsOf, PATIENT } from '../support/book.ts';
import { valueOfBound } from '../support/bounds.ts';
import { AIM, costInputsOf } from '../support/cost-inputs.ts';

/** Undefined if the counts follow the claim's bound. */
function mismatch(claim, { series, sizes }) {
  const counted = (claim.resource === 'time' ? timeOf : spaceOf)(series.points);
  const claimed = sizes.map((each) => ({ n: each.n, value: valueOfBound(claim.bound, each) }));
  if (counted.length < 4) return `could not be measured: ${series.cutBy?.message}`;
  // A bound between the named classes, such as n log² n, is held to its slope.
  const fits = classify(claimed)
    ? series[claim.resource] === classify(claimed)
    : Math.abs(exponentOf(counted) - exponentOf(claimed)) < 0.15;
  return fits
    ? undefined
    : `counted ${series[claim.resource] ?? 'no clear class'} (${counted.map(({ n, value }) => `${n}: ${value}`).join(', ')}). Check the bound, and that the input brings its case at every n.`;
}

/** Why the counts of an export's `cases` do not confirm a claim. Undefined if they do. */
function faultOf(claim, cases, chapter) {
  const { aims = [], listed = [] } = Object.groupBy(cases, (each) =>
    each.case.startsWith(AIM) ? 'aims' : 'listed',
  );
  const input =
    listed.find((each) => each.case === claim.case) ??
    (listed.length === 1 && claim.resource === 'space' ? listed[0] : undefined);
  if (input) return mismatch(claim, input);
  if (aims.length === 0 || claim.case !== 'worst') return `tests/costs/${chapter}.ts has no such input`;
  // In an exercise's input every size grows as n, whatever the bound calls it.
  const faults = aims.map(({ series, sizes }) =>
    mismatch(claim, { series, sizes: sizes.map(({ n }) => new Proxy({}, { get: () => n })) }),
  );
  return faults.includes(undefined) ? undefined : faults[0];
}

function resultsIn(chapter, mode) {
  const inputs = new Loader(costInputsOf(chapter, mode), new Monitor()).loadNow().default;
  return Object.entries(inputs).flatMap(([name, cases]) =>
    Object.values(cases).map((given) => {
      const random = new Random(3);
      const spy = vi.spyOn(Math, 'random').mockImplementation(() => random.next());
      const result = inspect((given.prepare ?? given)(8, random, new Families(random))(), { depth: 12 });
      spy.mockRestore();
      return `${name}: ${result}`;
    }),
  );
}

describe.each(chapterIds)('%s', (chapter) => {
  const declarations = exportsOf(chapter);

  test('every export is documented, and with its cost unless it is a solution', () => {
    const missing = declarations.flatMap((declaration) => {
      const { name, kind, summary, signature, isSolution } = declaration;
      if (/^(constructor|get )/.test(signature)) return [];
      const resources = ['function', 'member'].includes(kind) && !isSolution ? ['time', 'space'] : [];
      const undeclared = resources.filter(
        (resource) => !claimsOf(declaration).some((claim) => claim.resource === resource),
      );
      return [...(summary ? [] : ['doc comment']), ...undeclared].map((what) => `${name} has no ${what}`);
    });
    expect(missing).toEqual([]);
  });

  test('every declared cost is what counting finds', async () => {
    const measured = await performInNode(
      { kind: 'claims', program: costInputsOf(chapter, 'count') },
      PATIENT,
    );
    const faults = declarations.flatMap((declaration) =>
      claimsOf(declaration)
        .filter(({ isDerived }) => !isDerived)
        .flatMap((claim) => {
          const fault = faultOf(
            claim,
            measured.filter(({ name }) => name === declaration.name),
            chapter,
          );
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
  const series = { time: 'n²', points: sizes.map(({ n }) => ({ n, steps: n * n })) };
  expect(mismatch({ resource: 'time', bound: 'n log n' }, { series, sizes })).toMatch(/^counted n²/);
  expect(mismatch({ resource: 'time', bound: 'n²' }, { series, sizes })).toBeUndefined();
});
