import { describeChoices, Families } from '../inputs/families.ts';
import { culpritOf, lineCostsOf, spaceCulpritOf, type Culprit } from '../measure/culprit.ts';
import type { Sample } from '../measure/fit.ts';
import { classify, exponentOf, isAbove, slopeOf, type Growth } from '../measure/growth.ts';
import { MEASURE_BUDGET } from '../measure/meter.ts';
import { timeClassOf } from '../measure/parts.ts';
import { inputOf, Search, type Attempt, type Candidate, type Resource } from '../measure/search.ts';
import { isLimit, plainSeries, spaceOf, timeOf, type ProfiledSeries } from '../measure/series.ts';
import type { Program } from '../program.ts';
import { Random } from '../random.ts';
import type { Checks } from './checks.ts';
import { stoppedBy, type Examiner } from './examiner.ts';
import { ATTEMPT_FILE, type Verdict } from './verdict.ts';

type Aims = NonNullable<Checks['growth']>;

const SHORTLIST = 4;
const LARGEST_REPLAY = 64;
const LARGEST_SMALL_INPUT = 16;
const SAMPLE_SIZE = 8;
const PER_OPERATION = 'The cost is the average for one operation, in a run of about n.';
/** How much steeper than its aim a series of no clear class may be. */
const SLACK = 0.17;

/** Better always passes. Counting cannot tell log log n from a constant with any certainty. */
function meets(aim: Growth, growth: Growth | undefined, samples: Sample[]): boolean {
  if (aim === 'exponential') return true;
  if (growth) return !isAbove(growth === 'n log log n' ? 'n' : growth, aim);
  return samples.length >= 4 && exponentOf(samples) < slopeOf(aim) + SLACK;
}

function rateOf(growth: Growth | undefined, samples: Sample[]): string {
  if (growth) return growth === 'exponential' ? 'exponentially' : `as ${growth}`;
  return `about as n to the power ${exponentOf(samples).toFixed(1)}`;
}

interface Shortfall {
  /** Follows "Right answers, but". */
  clause: string;
  culprit?: Culprit;
}

function shortfallOf(series: ProfiledSeries, { time, space }: Aims): Shortfall | undefined {
  const { points, cutBy } = series;
  const spelled = (aim: Growth): string => `aim for ${aim === '1' ? 'a constant' : aim}`;
  if (cutBy && (cutBy.isAbrupt || (points.length < 4 && series.time !== 'exponential'))) {
    const { file, line } = cutBy;
    const what = cutBy.kind === 'stack' ? 'its calls never stopped nesting' : 'it ran out of steps';
    const sentence = `It was still at work on line ${line}: look for a loop or a recursion that does not end.`;
    return {
      clause: `${what} at n = ${cutBy.n}${time ? `; ${spelled(time)}` : ''}`,
      culprit: file && line ? { file, line, sentence } : undefined,
    };
  }
  if (time && !meets(time, series.time, timeOf(points))) {
    const clause = `it grows ${rateOf(series.time, timeOf(points))}; ${spelled(time)}`;
    return { clause, culprit: culpritOf(series, ATTEMPT_FILE) };
  }
  if (space && !meets(space, series.space, spaceOf(points))) {
    const clause = `its extra space grows ${rateOf(series.space, spaceOf(points))}; ${spelled(space)}`;
    return { clause, culprit: spaceCulpritOf(series) };
  }
  return undefined;
}

/** Whether a candidate's small sizes already look worse than the aim. */
function isSuspect({ probes, cutBy }: Candidate, resource: Resource, aim: Growth): boolean {
  if (cutBy) return true;
  const samples = (resource === 'time' ? timeOf : spaceOf)(probes);
  return !meets(aim, resource === 'time' ? timeClassOf(probes) : classify(samples), samples);
}

/** Holds a program whose cases are right to the aims, on every family of the exercise's input. */
export async function checkAims(examiner: Examiner, program: Program, aims: Aims): Promise<Verdict> {
  let wrong: Verdict | undefined;
  const attempt: Attempt = async (n, families, budget) => {
    const input = aims.input(n, families);
    // A fresh module, or a memo at its top level would answer from the smaller sizes.
    const { subject, problem } = await examiner.load(program);
    if (problem) wrong ??= stoppedBy(problem);
    const sitting = examiner.call(subject, input, budget);
    if (sitting.problem && isLimit(sitting.problem)) return sitting;
    // Large inputs are judged too, or giving up on them would look fast.
    const kind = describeChoices(families.choices);
    const name = n > LARGEST_SMALL_INPUT ? `a larger input (${kind}, n = ${n})` : kind;
    wrong ??= examiner.judge(name, sitting, n <= LARGEST_REPLAY);
    const stop = wrong && { kind: 'stopped' as const, message: wrong.message };
    return { ...sitting, problem: stop, per: examiner.checks.arguments ? 1 : input.length };
  };
  const search = new Search(attempt, {
    budget: { ...MEASURE_BUDGET, space: aims.space !== undefined },
    largest: aims.largest,
    isSpent: () => wrong !== undefined,
  });
  await search.explore(Infinity);

  const verdicts: Verdict[] = [];
  for (const candidate of wrong ? [] : await finalistsOf(search, aims)) {
    const series = wrong ? undefined : await search.climb(candidate);
    if (wrong || !series) break;
    verdicts.push(verdictOn(examiner, aims, candidate, series, search.candidates.length));
    // One more input may give a failure of no clear class a name.
    const failures = verdicts.filter(({ outcome }) => outcome === 'growth');
    if (failures.length > 1 || failures[0]?.series?.time) break;
  }
  const failures = verdicts.filter(({ outcome }) => outcome === 'growth');
  return wrong ?? failures.find(({ series }) => series?.time) ?? failures[0] ?? verdicts[0];
}

/** The inputs to count in full: the costliest, and any that already look worse than the aim. */
async function finalistsOf(search: Search, aims: Aims): Promise<Set<Candidate>> {
  const finalists = new Set(search.candidates.filter(({ cutBy }) => cutBy?.isAbrupt));
  for (const resource of ['time', 'space'] as const) {
    const aim = aims[resource];
    if (!aim) continue;
    const plainest = resource === 'time' ? search.plainest() : undefined;
    const suspects = search
      .ranked(resource)
      .filter((each) => !each.isRandom && isSuspect(each, resource, aim));
    const shortlist = await search.shortlist(resource, SHORTLIST, suspects.slice(0, SHORTLIST / 2));
    finalists.add(plainest ?? shortlist[0] ?? search.candidates[0]);
    for (const each of shortlist) if (isSuspect(each, resource, aim)) finalists.add(each);
  }
  for (const each of search.candidates) if (each.cutBy || finalists.size === 0) finalists.add(each);
  return finalists;
}

function verdictOn(
  examiner: Examiner,
  aims: Aims,
  candidate: Candidate,
  series: ProfiledSeries,
  tried: number,
): Verdict {
  const shortfall = shortfallOf(series, aims);
  const evidence = {
    series: plainSeries(series),
    lines: lineCostsOf(series, shortfall?.culprit),
    aim: { time: aims.time, space: aims.space },
  };
  if (!shortfall) {
    const kinds = tried > 1 ? ` on ${tried} kinds of input` : '';
    return { outcome: 'passed', message: `the growth is within the aim${kinds}`, ...evidence };
  }
  const sample = aims.input(SAMPLE_SIZE, new Families(new Random(1), candidate.picks));
  const sentences = [
    `Right answers, but ${shortfall.clause}.`,
    shortfall.culprit?.sentence,
    `The input that shows it: ${series.label}.`,
    !examiner.checks.arguments && PER_OPERATION,
  ];
  const failedCase = examiner.caseOf(inputOf(candidate), sample);
  return { outcome: 'growth', message: sentences.filter(Boolean).join(' '), failedCase, ...evidence };
}
