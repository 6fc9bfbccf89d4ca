import { expect, test } from 'vitest';
import { corpusIn } from '../support/corpus.ts';
import { findingsOf, timeIn } from '../support/engine.ts';
import { MISSES } from './misses.ts';

const corpus = corpusIn('tests/measure/corpus');

test.concurrent.for(corpus)('$id', async ({ id, code, expected }, { expect }) => {
  const findings = await findingsOf(code);
  const found = expected.map(([name]) => {
    const finding = findings.find((each) => each.name === name);
    return finding ? (timeIn(finding) ?? 'no class') : `${name} was not measured`;
  });
  expect(found.join(', ')).toBe(MISSES[id] ?? expected.map(([, time]) => time).join(', '));
});

test('at least 95% get the derived class, and under 2% get another', () => {
  const misses = Object.values(MISSES);
  const wrong = misses.filter((found) => !found.includes('no class'));
  expect(corpus.length).toBeGreaterThanOrEqual(150);
  expect(misses.length / corpus.length).toBeLessThanOrEqual(0.05);
  expect(wrong.length / corpus.length).toBeLessThan(0.02);
});
