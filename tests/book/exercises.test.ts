import ts from 'typescript';
import { expect, test } from 'vitest';
import { readExercise } from '../../src/book/exercise.ts';
import { readText } from '../../src/book/files.ts';
import { marksOf } from '../../src/classroom/grading.ts';
import { compile } from '../../src/engine/compile/compile.ts';
import { instrument } from '../../src/engine/compile/instrument.ts';
import { check } from '../../src/engine/grade/check.ts';
import { performInNode } from '../../src/engine/hosts/node.ts';
import { chapterIds, exerciseFolders, library, PATIENT } from '../support/book.ts';

/** The verdict that a wrong export of `attempts.ts` must get, by the start of its name. */
function expectedOf(name) {
  if (name.startsWith('forbidden')) return /rules out/;
  if (name.startsWith('tooSlow'))
    return /^growth: Right answers, but (it grows|it ran out).*[Ll]ine \d+.*The input that shows it: \w/;
  if (name.startsWith('tooBig'))
    return /^growth: Right answers, but its extra space.*line \d+.*The input that shows it: \w/;
  return /^(wrong|problem)(?!: Syntax error|: This exercise|: Cannot find|: ReferenceError)/;
}

/** A source's imports as they are written, and the rest of it. */
function splitImports(source) {
  const end =
    ts.createSourceFile('a.ts', source, ts.ScriptTarget.Latest).statements.findLast(ts.isImportDeclaration)
      ?.end ?? 0;
  return [source.slice(0, end), source.slice(end)];
}

const spell = ({ outcome, message, failedCase }) =>
  `${outcome}: ${message} ${JSON.stringify(failedCase) ?? ''}`;

test.concurrent.for(chapterIds.flatMap(exerciseFolders))(
  '%s passes right answers and fails wrong ones',
  async (folder, { expect: { soft } }) => {
    const exercise = await readExercise(folder, library);
    const { name, checks, briefing } = exercise;
    const verdictOf = async (code) => spell(await check(exercise, code, performInNode, PATIENT));

    const attempt = compile(
      { entry: 'main.ts', files: { 'main.ts': `export { ${name} } from 'stepwise-dsa';` } },
      library,
      'count',
    );
    soft(
      spell(await performInNode({ kind: 'grade', checks, attempt, name }, PATIENT)),
      'the solution',
    ).toMatch(/^passed/);
    soft(await verdictOf(exercise.starter), 'the starter').toMatch(
      /^(wrong|problem|growth)(?!: Syntax error|: Cannot find)/,
    );

    const source = readText(`${folder}/attempts.ts`);
    const attempts = [...instrument('attempts.ts', source, 'plain').exports.keys()];
    const [[imports], [, body]] = [exercise.starter, source].map(splitImports);
    const rights = attempts.filter((each) => each.startsWith('right'));
    const work = Object.fromEntries(
      rights.map((each) => [each, `${imports}\n${body}\nexport { ${each} as ${name} };`]),
    );
    const grader = {
      perform: (job) => performInNode(job, PATIENT),
      signal: new AbortController().signal,
      isAlone: true,
    };
    const marks = await marksOf(
      rights.map((id) => ({ id, task: exercise })),
      { work, read: [] },
      grader,
    );
    for (const each of rights)
      soft(marks[each], `${each}, handed in`).toMatchObject({ isPassed: true, shape: expect.any(String) });

    for (const each of attempts.filter((other) => !rights.includes(other)))
      soft(await verdictOf(`${source}\nexport { ${each} as ${name} };`), each).toMatch(expectedOf(each));

    const { aim, forbidden } = briefing;
    const growthAttempt = aim.time || aim.space ? [expect.stringMatching(/^too(Slow|Big)/)] : [];
    const required = [
      'right',
      'offByOne',
      'constant',
      ...growthAttempt,
      ...(forbidden.length > 0 ? ['forbidden'] : []),
    ];
    soft(attempts, 'the exports of attempts.ts').toEqual(expect.arrayContaining(required));
  },
);
