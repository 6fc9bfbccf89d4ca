import { Meter } from '../measure/meter.ts';
import { Tally } from '../measure/tally.ts';
import type { Problem } from '../problem.ts';
import type { Program } from '../program.ts';
import { createConsole, type Print } from '../run/console.ts';
import type { Environment } from '../run/execute.ts';
import { makeIteratorsPrintable } from '../run/iterators.ts';
import { createProcess } from '../run/process.ts';
import { checkAims } from './aims.ts';
import { loadChecks } from './brief.ts';
import { casesOf, checkCases } from './cases.ts';
import { Examiner } from './examiner.ts';
import { freezeAll, lockDown } from './lockdown.ts';
import { Prints } from './prints.ts';
import type { Verdict } from './verdict.ts';

export interface Submission {
  /** Its default export is the exercise's checks. */
  checks: Program;
  attempt: Program;
  /** The attempt without its prints and self-tests, the leanest first. */
  leaner?: Program[];
  /** The export to check. */
  name: string;
}

const ASIDES_COUNT = 'Your prints or top-level code do work that the answer needs, so they are counted.';

/** Locking down cannot be undone, so a worker's later checks inherit the first one's meter and console. */
let latest: { meter: Meter; prints: Prints } | undefined;

/** Judges an attempt compiled in `count` mode. Nothing in it depends on time. */
export async function grade(submission: Submission, environment: Environment): Promise<Verdict> {
  const meter = latest?.meter ?? new Meter();
  meter.tally = new Tally();
  meter.ownFile = submission.attempt.entry;
  const checks = loadChecks(submission.checks, meter);
  const examiner = new Examiner(meter, checks, submission.name);
  if (!latest) {
    const print: Print = (level, text, isOpen) => meter.listening && latest?.prints.add(level, text, isOpen);
    const process = createProcess({ entry: submission.attempt.entry, print });
    Object.assign(globalThis, { console: createConsole(print), process });
    makeIteratorsPrintable(['keys', 'values', 'entries']);
    lockDown();
  }
  const prints = new Prints();
  latest = { meter, prints };
  // Inputs may lead to the solution's classes, which an attempt must not rewrite.
  freezeAll([checks]);
  const verdict = await verdictOn(submission, examiner, prints);
  for (const entry of prints.shown) environment.print(entry);
  return verdict;
}

/** What to say if a top level that was stopped in this way may be left out. */
function excuseFor({ kind, isUnavailable }: Problem): string | undefined {
  const why = isUnavailable ? 'needs something that Check does not have' : kind === 'steps' && 'ran too long';
  return why ? `The code at your top level ${why}, and was left out.` : undefined;
}

/**
 * The file must be right as it is written. Bans and aims apply to the leanest version that is right
 * too, so prints and self-tests are free, and yet can hide no work that the answer uses.
 */
async function verdictOn(
  { attempt, leaner = [] }: Submission,
  examiner: Examiner,
  prints: Prints,
): Promise<Verdict> {
  const cases = casesOf(examiner.checks);
  const { growth } = examiner.checks;
  const allRight = `All ${cases.length} cases are right`;
  const judged = async (program: Program): Promise<Verdict> => {
    const failed = leaner.length > 0 ? await checkCases(examiner, program, cases) : undefined;
    if (failed || !growth) return failed ?? { outcome: 'passed', message: `${allRight}.` };
    const verdict = await checkAims(examiner, program, growth);
    return verdict.outcome === 'passed'
      ? { ...verdict, message: `${allRight}, and ${verdict.message}.` }
      : verdict;
  };

  examiner.applyBans(leaner.length === 0);
  const asWritten = await checkCases(examiner, attempt, cases, { prints, untested: leaner.at(-1) });
  const topLevelProblem = leaner.length > 0 && !asWritten?.failedCase ? asWritten?.problem : undefined;
  const leftOut = topLevelProblem && excuseFor(topLevelProblem);
  if (asWritten && !leftOut) return asWritten;

  examiner.applyBans(true);
  const verdicts: Verdict[] = [];
  for (const program of [...leaner, attempt]) {
    const verdict = await judged(program);
    const isBanned = verdict.problem?.kind === 'stopped';
    verdicts.push(verdict);
    if (verdict.outcome === 'passed')
      return leftOut ? { ...verdict, message: `${verdict.message} ${leftOut}` } : verdict;
    if (verdict.outcome === 'growth' || isBanned)
      return verdicts.length > 1 ? { ...verdict, message: `${verdict.message} ${ASIDES_COUNT}` } : verdict;
  }
  return verdicts[leftOut ? 0 : verdicts.length - 1];
}
