import { describeChoices, Families, type Picks } from '../inputs/families.ts';
import { COMMON_ITEM } from '../inputs/numbers.ts';
import { Random } from '../random.ts';
import type { Budget } from './meter.ts';
import { groupsOf } from './parts.ts';
import type { Choice } from './report.ts';
import {
  isAbrupt,
  isLimit,
  LARGEST_SIZE,
  measureSeries,
  pointOf,
  runAt,
  type ProfiledPoint,
  type ProfiledSeries,
  type Run,
  type Trial,
} from './series.ts';

/** Makes an input of size n from the families, and counts the work on it. */
export type Attempt = (n: number, families: Families, budget: Budget) => Promise<Run>;
export type Resource = 'time' | 'space';

/** One combination of families. */
export interface Candidate {
  picks: Picks;
  choices: Choice[];
  /** Single runs at the small sizes. */
  probes: ProfiledPoint[];
  cutBy?: ProfiledSeries['cutBy'];
  isRandom?: boolean;
  /** The logarithm of what it would cost on a large input, going by its probes. */
  outlook: Record<Resource, number>;
  series?: ProfiledSeries;
}

export interface Scope {
  budget: Budget;
  largest?: number;
  /** Choices that are not searched. */
  pins?: Picks;
  /** The search ends early once this holds. It must not depend on the time. */
  isSpent(): boolean;
}

const FIRST_PROBES = [4, 8, 16, 32, 64];
const SECOND_PROBES = [128, 256];
const PROBE_STEPS = 40_000;
/** Costs are compared as they would be at this size. */
const HORIZON = 16_384;
const STEEPEST = 12;
const isUniform = (option: string): boolean =>
  /^(all equal|one repeated \w+|with equal values)$/.test(option);
const RANDOM_STARTS = 12;
const [CLOSE_OUTLOOK, CLOSE_COST] = [1.2, 0.85];

export const inputOf = ({ choices }: Candidate): string => describeChoices(choices);

/** Families come in order, from the familiar to the odd. */
export function leastOdd(candidates: Candidate[]): Candidate | undefined {
  const oddityOf = ({ choices }: Candidate): number =>
    choices.reduce((sum, { options, chosen }) => sum + options.indexOf(chosen), 0);
  return candidates.toSorted((a, b) => oddityOf(a) - oddityOf(b))[0];
}

/** An input on which the code threw, or did not come back, says nothing of its cost. */
export function hasFailed({ cutBy }: Candidate): boolean {
  return cutBy !== undefined && (!isLimit(cutBy) || cutBy.isAbrupt === true);
}

function outlookOf({ probes, cutBy }: Candidate, resource: Resource): number {
  const last = probes.at(-1);
  if (!last) return Infinity;
  const recent = probes.slice(cutBy ? -2 : -3);
  const project = (count: (point: ProfiledPoint) => number): number => {
    // Padded, and by the gentler of two slopes, so that a wobble is not taken for growth.
    const logs = recent.map((point) => Math.log(count(point) + 4));
    const slopes = logs.slice(1).map((log, at) => Math.max(0, log - logs[at]) / Math.LN2);
    return logs[logs.length - 1] + Math.min(STEEPEST, ...slopes) * Math.log(HORIZON / last.n);
  };
  if (resource === 'space') return project(({ cells, depth }) => cells + depth);
  const parts = groupsOf(last).map((sites) =>
    project(({ profile }) => sites.reduce((sum, site) => sum + profile.steps[site], 0)),
  );
  return Math.log(parts.reduce((sum, part) => sum + Math.exp(part), 0));
}

/** Tries combinations of families at small sizes, so that only the costliest need be counted in full. */
export class Search {
  readonly candidates: Candidate[] = [];
  /** The sites that runs have reached and come back from. */
  readonly reached = new Set<number>();
  /** The first line of each function that any run has called. */
  readonly entered: Record<string, number> = Object.create(null);
  readonly #attempt: Attempt;
  readonly #scope: Scope;
  readonly #seen = new Set<string>();
  /** Candidates that reached new code. Their neighbors are worth a try, whatever they cost. */
  readonly #openers = new Set<Candidate>();

  constructor(attempt: Attempt, scope: Scope) {
    this.#attempt = attempt;
    this.#scope = scope;
  }

  get isPinned(): boolean {
    return Object.keys(this.#scope.pins ?? {}).length > 0;
  }

  /** Best first, changing one pick at a time. With few combinations, that is all of them. */
  async explore(most: number): Promise<void> {
    const isFull = (): boolean => this.candidates.filter(({ probes }) => probes.length > 0).length >= most;
    const isOver = (): boolean => isFull() || this.#scope.isSpent();
    const { choices } = (await this.#try({})) as Candidate;
    const open = (all: Choice[]): Choice[] => all.filter(({ key }) => !this.#scope.pins?.[key]);
    // Every family gets one try, whatever it costs.
    for (const { key, options } of open(choices)) {
      for (const option of options) if (!isFull()) await this.#try({ [key]: option });
    }
    for (const picks of startsOf(open(choices))) if (!isOver()) await this.#try(picks);
    const expanded = new Set<Candidate>();
    while (!isOver()) {
      const waiting = [...this.ranked('time', false), ...this.candidates].filter(
        (each) => !expanded.has(each),
      );
      const next = (expanded.size % 2 && waiting.find((each) => this.#openers.has(each))) || waiting[0];
      if (!next) return;
      expanded.add(next);
      for (const { key, options } of open(next.choices)) {
        for (const option of options) if (!isOver()) await this.#try({ ...next.picks, [key]: option });
      }
    }
  }

  /** The usable candidates, costliest first. Of those with the same counts, `isDistinct` keeps one. */
  ranked(resource: Resource, isDistinct = true, among = this.candidates): Candidate[] {
    const usable = among.filter((each) => !hasFailed(each));
    const countsOf = ({ probes }: Candidate): string =>
      probes.map(({ steps, cells, depth }) => (resource === 'time' ? steps : cells + depth)).join();
    const kept = isDistinct ? [...Map.groupBy(usable, countsOf).values()].map(([first]) => first) : usable;
    return kept.sort((a, b) => b.outlook[resource] - a.outlook[resource] || 0);
  }

  /** The costliest few, ranked again after runs at two more sizes. */
  async shortlist(resource: Resource, count: number, favored: Candidate[] = []): Promise<Candidate[]> {
    const all = this.ranked(resource);
    // Chance flatters random inputs, so they cannot take every place.
    const steady = all.filter(({ isRandom }) => !isRandom).slice(0, count / 2);
    const kept = [...new Set([...steady, ...favored, ...all])].slice(0, count);
    for (const candidate of kept)
      if (!this.#scope.isSpent()) await this.#probe(candidate, SECOND_PROBES, 4 * PROBE_STEPS);
    return this.ranked(resource, true, kept);
  }

  /** Of those that cost about the most, the one that is easiest to describe: "reversed", before an oddity. */
  plainest(): Candidate | undefined {
    const [top, ...others] = this.ranked('time', false);
    if (!top) return undefined;
    const close = [top, ...others.filter(({ outlook }) => outlook.time >= top.outlook.time - CLOSE_OUTLOOK)];
    const size = Math.min(...close.map(({ probes }) => probes.length)) - 1;
    const costOf = ({ probes }: Candidate): number => probes[size]?.steps ?? 0;
    const most = Math.max(...close.map(costOf));
    const costly = close.filter((each) => costOf(each) >= most * CLOSE_COST);
    // Random input is seldom the true worst, and has to be counted several times.
    return leastOdd(costly.filter(({ isRandom }) => !isRandom)) ?? leastOdd(costly);
  }

  /** Counts a candidate at every size. */
  async climb(
    candidate: Candidate,
    budget = this.#scope.budget,
    largest = this.#scope.largest,
  ): Promise<ProfiledSeries> {
    candidate.series ??= await measureSeries(inputOf(candidate), this.trialOf(candidate), budget, largest);
    candidate.cutBy = candidate.series.cutBy;
    return candidate.series;
  }

  trialOf(candidate: Candidate): Trial {
    return async (n, random, budget) => {
      const families = new Families(random, candidate.picks);
      const run = await this.#attempt(n, families, budget);
      if (candidate.choices.length === 0) candidate.choices = families.choices;
      if (run.problem) return run;
      Object.assign(this.entered, run.entered);
      const known = this.reached.size;
      run.profile.hits.forEach((hits, site) => hits > 0 && this.reached.add(site));
      if (this.reached.size > known) this.#openers.add(candidate);
      return run;
    };
  }

  async #try(given: Picks): Promise<Candidate | undefined> {
    const candidate: Candidate = {
      picks: { ...given, ...this.#scope.pins },
      choices: [],
      probes: [],
      outlook: { time: 0, space: 0 },
    };
    const keyOf = (): string => JSON.stringify(Object.entries(candidate.picks).sort());
    if (this.#seen.has(keyOf())) return undefined;
    const asked = keyOf();
    await this.#probe(
      candidate,
      FIRST_PROBES.slice(0, 1),
      this.candidates.length > 0 ? PROBE_STEPS : Infinity,
    );
    // Only now is it known which picks count, and what the others default to.
    candidate.picks = Object.fromEntries(candidate.choices.map(({ key, chosen }) => [key, chosen]));
    const isNew = !this.#seen.has(keyOf());
    this.#seen.add(asked).add(keyOf());
    if (!isNew) return undefined;
    this.candidates.push(candidate);
    await this.#probe(candidate, FIRST_PROBES, PROBE_STEPS);
    return candidate;
  }

  async #probe(candidate: Candidate, sizes: number[], steps: number): Promise<void> {
    const { probes } = candidate;
    // Work of a large fixed size, such as clearing a table, must not end every probe.
    const fixed = this.candidates[0]?.probes[0]?.steps ?? 0;
    const budget = { ...this.#scope.budget, steps: Math.min(steps + 2 * fixed, this.#scope.budget.steps) };
    for (const n of sizes) {
      if (candidate.cutBy || n > (this.#scope.largest ?? LARGEST_SIZE)) break;
      if (n <= (probes.at(-1)?.n ?? 0)) continue;
      const run = await runAt(n, 0, this.trialOf(candidate), budget);
      candidate.isRandom ||= run.isRandom;
      if (!run.problem) probes.push(pointOf(n, [run]));
      else candidate.cutBy = { ...run.problem, n, isAbrupt: isAbrupt(probes, run, budget) };
    }
    candidate.outlook = { time: outlookOf(candidate, 'time'), space: outlookOf(candidate, 'space') };
  }
}

/** Where one change at a time would stall: arguments of one family together, with a target among them, and some at random. */
function startsOf(choices: Choice[]): Picks[] {
  if (choices.length < 2) return [];
  const random = new Random(choices.length);
  const together = choices[0].options.map((option) =>
    Object.fromEntries(
      choices.map(({ key, options, chosen }) => [
        key,
        [option, COMMON_ITEM].find((each) => options.includes(each)) ?? chosen,
      ]),
    ),
  );
  const scattered = Array.from({ length: RANDOM_STARTS }, () =>
    Object.fromEntries(choices.map(({ key, options }) => [key, random.pick(options)])),
  );
  // Matching costs the most where everything matches, and then only at the right size.
  const uniform = Object.fromEntries(
    choices.flatMap(({ key, options }) =>
      options
        .filter(isUniform)
        .slice(0, 1)
        .map((option) => [key, option]),
    ),
  );
  const besideUniform = choices.flatMap(({ key, options }) =>
    key in uniform ? [] : options.map((option) => ({ ...uniform, [key]: option })),
  );
  return [...besideUniform, ...together, ...scattered];
}
