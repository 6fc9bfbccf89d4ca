import { resolve } from 'node:path';
import { inspect } from 'node:util';
import { expect, test } from 'vitest';
import { readExercise } from '../../src/book/exercise.ts';
import { findDeclaration } from '../../src/book/library.ts';
import { compile } from '../../src/engine/compile/compile.ts';
import { additionTo } from '../../src/engine/grade/own-call.ts';
import { performInNode } from '../../src/engine/hosts/node.ts';
import { chapterIds, exerciseFolders, library, PATIENT } from '../support/book.ts';

const THREW = 'threw';
const shown = (value) => (typeof value === 'string' ? value : inspect(value, { depth: 20 }));
/** Data that a sample spells as a literal has no class, and a line may break elsewhere for it. */
const loosely = (text) => text.replace(/^\w*Error: .*/s, THREW).replace(/\b\w+Node |\s/g, '');

/** What a case should print, from calling the solution here in Node. */
function printsOf({ solution: Solution, arguments: mode }, input) {
  if (mode) {
    const result = Solution(...input);
    if (mode !== 'in-place') return [shown(result)];
    const objects = input.filter((each) => typeof each === 'object' && each !== null);
    return [...(result === undefined ? [] : [result]), ...objects].map(shown);
  }
  const [[, ...args], ...operations] = input[0]?.[0] === 'new' ? input : [['new'], ...input];
  const subject = new Solution(...args);
  return operations.flatMap(([member, ...rest]) => {
    try {
      const result = typeof subject[member] === 'function' ? subject[member](...rest) : subject[member];
      return result === undefined || result === subject ? [] : shown(result);
    } catch {
      return THREW;
    }
  });
}

test.concurrent.for(chapterIds.flatMap(exerciseFolders))(
  'each sample of %s prints what the solution gives',
  async (folder, { expect: { soft } }) => {
    const { name, starter, briefing } = await readExercise(folder, library);
    const { default: checks } = await import(resolve(folder, 'checks.ts'));
    const { file } = findDeclaration(library, name);
    soft(additionTo(starter, name, briefing.samples[0].code)).toEqual({ extra: briefing.samples[0].code });

    for (const sample of briefing.samples) {
      const { extra } = additionTo(library.files[file], name, sample.code);
      const files = { [file]: `${library.files[file]}\n${extra}` };
      const program = compile({ entry: file, files }, library, 'run');
      const output = [];
      const options = { ...PATIENT, onOutput: ({ text }) => output.push(text) };
      await performInNode({ kind: 'run', program, milliseconds: 60_000 }, options).catch((error) =>
        output.push(
          error.problem.file === file || error.problem.file in library.files ? THREW : error.message,
        ),
      );
      let expected;
      try {
        expected = printsOf(checks, checks.cases[sample.name]);
      } catch {
        expected = [THREW];
      }
      soft(output.map(loosely), sample.code).toEqual(expected.map(loosely));
      if (sample !== briefing.samples[0]) continue;
      soft(output, 'the first sample').not.toEqual([]);
      const traced = compile({ entry: file, files }, library, 'trace');
      const trace = await performInNode({ kind: 'trace', program: traced }, PATIENT);
      soft(
        trace.output.map(({ text }) => text),
        'stepped through',
      ).toEqual(output);
    }
  },
);

const SAMPLE = 'const input = [1];\nconsole.log(total(input));';
const TOTAL = 'export function total(items) { return items.length && items[0] + total(items.slice(1)); }';

test.each([
  ['recursion', TOTAL],
  ['an arrow function', 'export const total = (items) => items.length && total([]);'],
  ['a wrapped function', 'const once = (f) => f;\nexport const total = once((items) => items && total());'],
  ['a print of something else', `${TOTAL}\nconsole.log('total([1])');`],
  ['a call that is commented out', `${TOTAL}\n// total([1]);`],
  ['a test that is never called', `${TOTAL}\nfunction check() { total([1]); }`],
  ['another variable of that name', `${TOTAL}\n{ let total = 0; total++; }`],
  ['a separate export', 'function total() {}\nexport { total };\nexport default total;'],
])('%s is no call of the answer’s own', (_, code) => {
  expect(additionTo(code, 'total', SAMPLE)).toEqual({ extra: SAMPLE });
});

test.each([
  ['has a call', `${TOTAL}\nconsole.log(total([1]));`],
  ['has a call', `${TOTAL}\nconst sum = total([1]);`],
  ['has a call', `${TOTAL}\nconst main = () => total([1]);\nmain();`],
  ['has a call', `${TOTAL}\n[[1], [2]].map(total);`],
  ['no subject', 'export function sum() {}'],
  ['unreadable', 'export function total() {'],
])('the sample is left out: %s (%#)', (leftOut, code) => {
  expect(additionTo(code, 'total', SAMPLE)).toEqual({ leftOut });
});

test('a sample works beside the answer’s own variables, and with an export under another name', async () => {
  const code = 'const input = 40;\nconst sum = ([first]) => first + input;\nexport { sum as total };';
  const files = { 'main.ts': `${code}\n${additionTo(code, 'total', SAMPLE).extra}` };
  const output = [];
  await performInNode(
    { kind: 'run', program: compile({ entry: 'main.ts', files }, library, 'run') },
    { ...PATIENT, onOutput: ({ text }) => output.push(text) },
  );
  expect(output).toEqual(['41']);
});
