import { variesSize } from '../arguments/scalars.ts';
import { Families, type Picks } from '../inputs/families.ts';
import { Random } from '../random.ts';
import { boundOf } from './bound.ts';
import { culpritOf, lineCostsOf } from './culprit.ts';
import { allFailed, coverageOf, cutShort, leftOut } from './doubts.ts';
import { classify, exponentOf, isAbove, slopeOf, type Growth } from './growth.ts';
import { timeClassOf } from './parts.ts';
import type { Case, Finding } from './report.ts';
import { hasFailed, inputOf, leastOdd, Search, type Candidate, type Resource } from './search.ts';
import { isLimit, plainSeries, runAt, spaceOf, timeOf, type ProfiledSeries } from './series.ts';
import { SetupFailed, type Session } from './session.ts';
import { unreachedOf } from './unreached.ts';
import { attemptOf, type Workload } from './workload.ts';

type Climbed = Candidate & { series: ProfiledSeries };

/** The effort that each stage may have used by its end, as a share of the whole. */
const STAGES = { explore: 0.3, rivals: 0.65, extras: 1 };
const MOST_CANDIDATES = 200;
const SHORTLIST = 8;
const RIVALS = 3;
const LESSER_STEPS = 200_000;
/** A series of no clear class must be this much steeper to outrank one that has a class. */
const UNCLEAR_MARGIN = 0.2;

function steepnessOf({ series }: Climbed, resource: Resource): number {
  const growth = series[resource];
  const samples = (resource === 'time' ? timeOf : spaceOf)(series.points);
  return growth ? slopeOf(growth) : samples.length > 1 ? exponentOf(samples) - UNCLEAR_MARGIN : -1;
}

/** Counts that chance or a threshold may have bent must also be higher, at the largest sizes that both reached. */
function outgrows(a: Climbed, b: Climbed, resource: Resource): boolean {
  if (steepnessOf(a, resource) <= steepnessOf(b, resource)) return false;
  if (a.series[resource] && !a.isRandom) return true;
  const [ours, theirs] = [a, b].map(({ series }) => (resource === 'time' ? timeOf : spaceOf)(series.points));
  const leads = ours.flatMap(({ n, value }) =>
    theirs.filter((each) => each.n === n).map((each) => value > each.value),
  );
  return leads.slice(a.series[resource] ? -1 : -3).every(Boolean);
}

function steepest(climbed: Climbed[], resource: Resource): Climbed {
  const doubtOf = ({ series, isRandom }: Climbed): number => (series[resource] ? Number(isRandom) : 2);
  return climbed
    .toSorted((a, b) => doubtOf(a) - doubtOf(b))
    .reduce((a, b) => (outgrows(b, a, resource) ? b : a));
}

/** The search for one function's or one operation's worst case. */
export class Inquiry {
  readonly #session: Session;
  readonly #workload: Workload;
  readonly #search: Search;
  readonly #climbed: Climbed[] = [];
  readonly #effort: number;
  #start = 0;
  #stage: keyof typeof STAGES = 'explore';

  constructor(session: Session, workload: Workload, effort: number, pins?: Picks) {
    this.#session = session;
    this.#workload = workload;
    this.#effort = effort;
    const { budget, largest } = workload;
    this.#search = new Search(attemptOf(session, workload), {
      budget,
      largest,
      pins,
      isSpent: () => this.#isSpent(),
    });
  }

  /** `onFirst` gets the first class that is found, which the rest of the search may yet raise. */
  async find(onFirst: (finding: Finding) => void): Promise<Finding> {
    const search = this.#search;
    this.#start = this.#session.effort;
    await search.explore(MOST_CANDIDATES);
    this.#stage = 'rivals';
    const plainest = search.plainest();
    const shortlist = await search.shortlist('time', SHORTLIST);
    let climbs = 0;
    const steady = shortlist.filter(({ isRandom }) => !isRandom).slice(0, 1);
    for (const candidate of new Set([
      ...(plainest ? [plainest] : []),
      ...steady,
      ...shortlist,
      ...search.ranked('time'),
    ])) {
      const [leader] = this.#climbed;
      if (this.#isSpent() && (climbs > RIVALS || this.#climbed.some(({ series }) => series.time))) break;

      const time = leader && steepest(this.#climbed, 'time').series.time;
      // Small sizes hardly tell a logarithm from a constant, and constants cost little to count.
      const isFlat = time === '1' && shortlist.includes(candidate) && !candidate.series;
      if (time === 'exponential' || (this.#climbed.length >= RIVALS * (time ? 1 : 2) && !isFlat)) break;
      if (leader && !isFlat && !this.#mayOutgrow(candidate, steepest(this.#climbed, 'time'), 'time'))
        continue;
      climbs++;
      await this.#climb(candidate);
      if (!leader && this.#climbed.length > 0) onFirst(await this.#findingSoFar());
    }
    if (this.#climbed.length === 0) await this.#climbLongestLived();
    if (this.#climbed.length === 0) return this.#findingSoFar();

    this.#stage = 'extras';
    const roomiest = await search.shortlist('space', SHORTLIST / 2);
    const surest = roomiest.find(({ isRandom }) => !isRandom);
    for (const candidate of new Set([surest ?? roomiest[0], ...roomiest])) {
      if (!candidate || (this.#isSpent() && candidate !== surest)) break;
      if (this.#mayOutgrow(candidate, steepest(this.#climbed, 'space'), 'space'))
        await this.#climb(candidate, LESSER_STEPS);
    }
    const finding = await this.#findingSoFar();
    return finding.doubt ? finding : { ...finding, ...(await this.#extras(steepest(this.#climbed, 'time'))) };
  }

  #isSpent(): boolean {
    return this.#session.effort - this.#start > this.#effort * STAGES[this.#stage];
  }

  /** Going by the small sizes, which is all that is known of it. */
  #mayOutgrow({ probes, series }: Candidate, leader: Climbed, resource: Resource): boolean {
    const growth = leader.series[resource];
    if (series) return false;
    const own = resource === 'time' ? timeClassOf(probes) : classify(spaceOf(probes));
    return !growth || !own || isAbove(own, growth);
  }

  async #climb(candidate: Candidate, steps = this.#workload.budget.steps): Promise<void> {
    const { cutBy, points } = await this.#search.climb(candidate, { ...this.#workload.budget, steps });
    // A function may refuse large inputs, and still have shown its class.
    const isRefusal = cutBy !== undefined && !isLimit(cutBy) && points.length >= 5;
    if (isRefusal) candidate.cutBy = undefined;
    if (!hasFailed(candidate) && points.length > 1) this.#climbed.push(candidate as Climbed);
  }

  async #climbLongestLived(): Promise<void> {
    const [longest] = this.#search.candidates.toSorted((a, b) => b.probes.length - a.probes.length);
    const { cutBy } = longest;
    if (longest.probes.length < 2 || !cutBy || isLimit(cutBy)) return;
    const series = await this.#search.climb(longest, this.#workload.budget, cutBy.n - 1);
    if (series.points.length >= 5)
      this.#climbed.push({ ...longest, series: { ...series, cutBy: series.cutBy ?? cutBy } });
  }

  async #caseOf(candidate: Climbed): Promise<Case> {
    const input = inputOf(candidate);
    const { name, sampleSize } = this.#workload;
    const series = plainSeries(candidate.series, input ? `${name} on ${input}` : name);
    try {
      const families = new Families(new Random(1), candidate.picks);
      return {
        input,
        series,
        ...this.#workload.prepare(await this.#session.load(), sampleSize, families).show(),
      };
    } catch (error) {
      if (error instanceof SetupFailed) return { input, series, sample: `${name}(…)` };
      throw error;
    }
  }

  async #findingSoFar(): Promise<Finding> {
    const { name, operation, notes } = this.#workload;
    const { candidates } = this.#search;
    const { entry } = this.#session.program;
    const isOwn = inputOf(candidates[0]) === 'input(n)';
    const base = { name, operation, notes, arguments: this.#workload.arguments, tried: candidates.length };
    if (this.#climbed.length === 0)
      return { ...base, lines: [], choices: candidates[0].choices, doubt: allFailed(candidates, isOwn) };

    const [worst, largest] = [steepest(this.#climbed, 'time'), steepest(this.#climbed, 'space')];
    const { series } = worst;
    // Base cases are reached by the smallest inputs alone.
    for (const n of isOwn ? [] : [1, 2, 3])
      await runAt(n, 0, this.#search.trialOf(worst), { steps: 10_000, depth: 100 });
    const unreached = unreachedOf(this.#session, this.#search, name, series.time ?? 'exponential');
    const isChosen = isOwn || this.#search.isPinned || base.arguments.some(({ basis }) => basis === 'reader');
    const coverage = coverageOf(unreached, entry, isChosen);
    const peak = classify(series.points.map(({ n, peak: value }) => ({ n, value })));
    const isAmortized = series.time && peak && isAbove(peak, series.time) && isAbove(peak, '√n');
    const culprit = culpritOf(series, entry);
    const isOther = steepnessOf(largest, 'space') > steepnessOf(worst, 'space');
    return {
      ...base,
      doubt: coverage.doubt,
      worst: await this.#caseOf(worst),
      space: isOther
        ? { growth: largest.series.space, case: await this.#caseOf(largest) }
        : { growth: series.space },
      singleCall: isAmortized ? peak : undefined,
      culprit: culprit?.sentence,
      lines: lineCostsOf(series, culprit),
      notes: [...coverage.notes, ...notes, ...cutShort(series), ...leftOut(candidates)],
      choices: worst.choices,
    };
  }

  async #extras(worst: Climbed): Promise<Pick<Finding, 'typical' | 'best' | 'bound'>> {
    const time = worst.series.time;
    if (!time || time === '1') return {};
    const bound = this.#isSpent()
      ? undefined
      : await boundOf(this.#session, this.#workload, worst, worst.series);
    // Only the data may differ: a window of 0 or an empty range would make any code look quick.
    const peers = this.#search
      .ranked('time', false)
      .filter(({ choices }) =>
        choices.every((choice) => !variesSize(choice) || choice.chosen === worst.picks[choice.key]),
      );
    const usual = peers.find(({ choices }) =>
      choices.every((choice) => variesSize(choice) || choice.chosen === choice.options[0]),
    );
    const typical = await this.#below(usual, time);
    const least = Math.min(...peers.map(({ outlook }) => outlook.time));
    const cheapest = leastOdd(peers.filter(({ outlook }) => outlook.time < least + Math.LN2));
    return { bound, typical, best: await this.#below(cheapest, typical?.series.time ?? time) };
  }

  /** A candidate's case, if its class is lower. */
  async #below(candidate: Candidate | undefined, growth: Growth): Promise<Case | undefined> {
    if (!candidate || this.#isSpent() || (!candidate.series && timeClassOf(candidate.probes) === growth))
      return undefined;
    const series = await this.#search.climb(candidate, { ...this.#workload.budget, steps: LESSER_STEPS });
    const isLower = series.time !== undefined && isAbove(growth, series.time) && !hasFailed(candidate);
    return isLower ? this.#caseOf({ ...candidate, series }) : undefined;
  }
}
