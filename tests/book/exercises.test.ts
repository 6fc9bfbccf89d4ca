import { expect, test } from 'vitest';
import { readExercise } from '../../src/book/exercise.ts';
import { filesUnder, readText } from '../../src/book/files.ts';
import { compile } from '../../src/engine/compile/compile.ts';
import { instrument } from '../../src/engine/compile/instrument.ts';
import { check } from '../../src/engine/grade/check.ts';
import { performInNode } from '../../src/engine/hosts/node.ts';
import { chapterIds, library, PATIENT } from '../support/book.ts';

const folders = chapterIds.flatMap((id) =>
  filesUnder(`content/${id}/exercises`)
    .filter((path) => !path.includes('/'))
    .map((name) => `content/${id}/exercises/${name}`),
);

/** The verdict that an export of `attempts.ts` must get, by the start of its name. */
function expectedOf(name) {
  if (name.startsWith('right')) return /^passed/;
  if (name.startsWith('forbidden')) return /rules out/;
  if (name.startsWith('tooSlow')) return /^growth: Right answers, but it (grows|ran out)/;
  if (name.startsWith('tooBig')) return /^growth: Right answers, but its extra space/;
  return /^(wrong|problem)(?!: Syntax error|: This exercise|: Cannot find|: ReferenceError)/;
}

const spell = ({ outcome, message, failedCase }) =>
  `${outcome}: ${message} ${JSON.stringify(failedCase) ?? ''}`;

test.concurrent.for(folders)(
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
    for (const each of attempts)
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
