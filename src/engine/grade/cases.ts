import { LIMITS } from '../limits.ts';
import type { Program } from '../program.ts';
import { Random } from '../random.ts';
import type { Checks } from './checks.ts';
import { stoppedBy, type Examiner } from './examiner.ts';
import type { Prints } from './prints.ts';
import type { Verdict } from './verdict.ts';

const RANDOM_SIZES = [0, 1, 2, 3, 4, 5, 6, 7, 8, 10, 12, 16];
const CASES_PER_SIZE = 8;
const CARRIED_OVER =
  'It is right when this is the first call, so something is left over from an earlier one. Look for a variable outside the function that keeps its value.';

export type Cases = [name: string, input: unknown[]][];

export function casesOf(checks: Checks): Cases {
  const cases = Object.entries<unknown[]>(checks.cases);
  const random = new Random(2027);
  for (const size of RANDOM_SIZES) {
    for (let count = 0; count < CASES_PER_SIZE; count++)
      cases.push(['a random input', checks.random(random, size)]);
  }
  return cases;
}

/** All cases go to one copy of the module, as a program's calls would. Undefined if all are right. */
export async function checkCases(
  examiner: Examiner,
  program: Program,
  cases: Cases,
  { prints, untested = program }: { prints?: Prints; untested?: Program } = {},
): Promise<Verdict | undefined> {
  prints?.open();
  const { subject, problem } = await examiner.load(program);
  prints?.closeTopLevel();
  if (problem) return stoppedBy(problem);
  for (const [seed, [name, input]] of cases.entries()) {
    const budget = { steps: LIMITS.caseSteps, seed };
    prints?.open();
    const verdict = examiner.judge(name, examiner.call(subject, input, budget));
    prints?.closeCase(() => examiner.caseOf(name, input, false).input, verdict !== undefined);
    if (!verdict) continue;
    // A self-test is an earlier call too.
    const fresh = await examiner.load(untested);
    const isRightAlone = !examiner.judge(name, examiner.call(fresh.subject, input, budget));
    if (!isRightAlone) return verdict;
    // Stepping through this call alone would show nothing wrong.
    const earlier = cases
      .slice(Math.max(0, seed - 1), seed + 1)
      .map(([, each]) => examiner.caseOf(name, each).replay);
    const failedCase = verdict.failedCase && {
      ...verdict.failedCase,
      replay: earlier.map((code) => `{\n${code}\n}`).join('\n'),
    };
    return { ...verdict, message: `${verdict.message} ${CARRIED_OVER}`, failedCase };
  }
  return undefined;
}
