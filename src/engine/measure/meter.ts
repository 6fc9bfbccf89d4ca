import { LIMITS } from '../limits.ts';
import type { Place, Problem } from '../problem.ts';
import type { Program, Site } from '../program.ts';
import { Random } from '../random.ts';
import { watchBuiltIns, type BuiltInListener } from '../runtime/built-ins.ts';
import { explain } from '../runtime/explain.ts';
import type { Frame } from '../runtime/frame.ts';
import { Loader, type Exports } from '../runtime/loader.ts';
import { Monitor } from '../runtime/monitor.ts';
import { isObject, lengthInWords, sizeOf } from '../values/fields.ts';
import { compareCensus, takeCensus, type Census } from './space.ts';
import { Tally, type Profile } from './tally.ts';

export interface Counts {
  steps: number;
  /** The peak of cells that were not there before the call. */
  cells: number;
  depth: number;
}

export interface Metered<T> extends Counts {
  result?: T;
  problem?: Problem;
  /** Whether the code drew random numbers, so that repeats would differ. */
  wasRandom: boolean;
  profile: Profile;
  /** The first line of each function that was called, by its name. */
  entered: Record<string, number>;
}

export interface Budget {
  steps: number;
  depth?: number;
  seed?: number;
  /** Counting space is the slower part, so it is optional. */
  space?: boolean;
}

/** Counts the steps and space of code compiled in `count` mode. One per worker. */
export class Meter extends Monitor implements BuiltInListener {
  /** Reasons by built-in name. Using one stops the program. */
  forbidden = new Map<string, string>();
  tally = new Tally();
  /** All that counting space has cost so far, in about the time of a step. */
  censusWork = 0;
  /** Hears of each call, before its body runs. */
  onCall: ((frame: Frame) => void) | undefined;
  #modules: Frame[] = [];
  #entered: Record<string, number> = {};
  #random = new Random(1);
  #budget: Budget = { steps: Infinity };
  #counts: Counts = { steps: 0, cells: 0, depth: 0 };
  #baseline: Census | undefined;
  #nextCensusStep = Infinity;
  #nextCensusDepth = 0;
  /** Work spent on counting space at returns, by call depth, so that helpers cannot use it all. */
  #returnWork = [0, 0, 0];

  constructor() {
    super();
    watchBuiltIns(this);
    Math.random = () => this.#random.next();
  }

  /** Calls `work` within a budget. Whatever it throws becomes a problem. */
  count<T>(work: () => T, budget: Budget): Metered<T> {
    this.#begin(budget);
    try {
      return this.#end({ result: work() });
    } catch (thrown) {
      return this.#end({ problem: explain(thrown, this) });
    }
  }

  /** Runs a fresh copy of a program's top level within a budget. */
  load(program: Program, budget: Budget): Promise<Metered<Exports>> {
    this.#modules = [];
    const loader = new Loader(program, this);
    return this.countAwaiting(() => loader.load(), budget);
  }

  async countAwaiting<T>(work: () => Promise<T>, budget: Budget): Promise<Metered<T>> {
    this.#begin(budget);
    try {
      return this.#end({ result: await work() });
    } catch (thrown) {
      return this.#end({ problem: explain(thrown, this) });
    }
  }

  #begin(budget: Budget): void {
    this.#budget = budget;
    this.#random = new Random(budget.seed ?? 1);
    this.#counts = { steps: 0, cells: 0, depth: 0 };
    this.#baseline = undefined;
    this.#nextCensusStep = Infinity;
    this.#nextCensusDepth = this.allocatedCells = 0;
    this.#returnWork = [0, 0, 0];
    this.top = this.stoppedBy = undefined;
    this.#entered = Object.create(null);
    this.site = 0;
    this.tally.clear();
    this.listening = true;
  }

  #end<T>(outcome: { result?: T; problem?: Problem }): Metered<T> {
    this.listening = false;
    // A promise or an async function can swallow the error that stops a program.
    const problem = this.stoppedBy ?? outcome.problem;
    this.stoppedBy = undefined;
    const profile = { sites: this.tally.sites, steps: this.tally.steps, hits: this.tally.hits };
    return {
      ...this.#counts,
      ...outcome,
      problem,
      profile,
      entered: this.#entered,
      wasRandom: this.#random.draws > 0,
    };
  }

  usedBuiltIn(name: string, steps: number, changed: unknown, result: unknown): void {
    if (this.forbidden.size > 0) this.#refuseIfForbidden(name);
    // A result that no variable holds, as in `[...items].length`, takes space too.
    if (this.#baseline && (steps > 1 || changed === result)) {
      const isNew = this.quietly(
        () => (isObject(result) || typeof result === 'string') && !this.#baseline?.has(result),
      );
      if (isNew) this.#hold(typeof result === 'string' ? lengthInWords(result) : sizeOf(result));
    }
    // A stack can fill and empty between two censuses.
    if (
      this.#baseline &&
      name === 'push' &&
      Number(result) > this.#counts.cells &&
      !this.quietly(() => this.#baseline?.has(changed))
    )
      this.#hold(sizeOf(changed));
    this.tally.sites[this.site].builtIn = name;
    this.#charge(steps);
  }

  override allocated(cells: number, file: string, line: number): void {
    if (this.listening) super.allocated(cells, file, line);
  }

  override numberSites(file: string, sites: Site[]): number {
    return this.tally.register(file, sites);
  }

  override reached(site: number): void {
    this.site = site;
    if (this.listening) this.tally.hits[site]++;
  }

  override worked(site: number, steps: number, cells: number): void {
    if (!this.listening) return;
    const current = this.site;
    this.reached(site);
    this.#hold(cells);
    this.#charge(steps);
    this.site = current;
  }

  override ticked(): void {
    if (this.listening) this.#charge(1);
  }

  override usedBigIntLiteral(): void {
    if (this.listening && this.forbidden.size > 0) this.#refuseIfForbidden('BigInt');
  }

  override place(): Partial<Place> {
    const { file, line } = this.tally.sites[this.#ownSite()];
    return file ? { file, line } : super.place();
  }

  /** The steps of the call that is being counted, so far. */
  get steps(): number {
    return this.#counts.steps;
  }

  /** The current site, or the reader's call that led to it. */
  #ownSite(): number {
    let { site } = this;
    for (let frame = this.top; frame && this.ownFile; frame = frame.caller) {
      if (this.tally.sites[site].file === this.ownFile) return site;
      site = frame.calledFrom;
    }
    return this.site;
  }

  override moduleStarted(frame: Frame): void {
    this.#modules[this.#modules.length] = frame;
  }

  override called(frame: Frame): void {
    if (!this.listening) return;
    this.#entered[frame.name] = frame.line;
    if (this.site === 0) this.tally.enter(frame);
    this.onCall?.(frame);
    if (frame.depth > this.#counts.depth) this.#deepen(frame);
    this.#charge(1);
  }

  override leaving(frame: Frame): void {
    if (!this.listening || !this.#baseline) return;
    // A recursion holds the most where it turns back.
    if (frame.depth > 2 && frame.depth >= this.#nextCensusDepth) {
      this.#nextCensusDepth = frame.depth * 1.1;
      this.#census(frame.result);
    }
    // The outermost calls hold the most just before they return.
    if (frame.depth > 2 || this.#returnWork[frame.depth] > this.#budget.steps / 4) return;
    this.#returnWork[frame.depth] += this.#census(frame.result);
  }

  #deepen(frame: Frame): void {
    this.#counts.depth = frame.depth;
    const { depth = Infinity, space } = this.#budget;
    if (frame.depth > depth) {
      this.stop({
        kind: 'stack',
        message: `Stopped: over ${depth} calls were waiting at once.`,
        ...this.place(),
      });
    }
    if (space && !this.#baseline) {
      this.#baseline = this.quietly(() => takeCensus([frame, ...this.#modules]));
      this.#nextCensusStep = 0;
    }
  }

  #charge(steps: number): void {
    const { tally, site } = this;
    if (tally.steps[site] === 0 && this.ownFile) tally.sites[site].calledFrom = this.#ownSite();
    tally.steps[site] += steps;
    this.#counts.steps += steps;
    if (this.#counts.steps > this.#budget.steps || this.stoppedBy) {
      const limit = this.quietly(() => this.#budget.steps.toLocaleString('en-US'));
      const message = `Stopped after ${limit} steps. There may be an endless loop.`;
      this.stop({ kind: 'steps', message, ...this.place() });
    }
    if (this.#counts.steps >= this.#nextCensusStep) this.#census();
  }

  #hold(cells: number): void {
    if (cells > this.#counts.cells) this.#counts.cells = cells;
  }

  /** Spaced by its own cost and by the steps so far, so it stays a small share. */
  #census(alsoHeld?: unknown): number {
    return this.quietly(() => {
      const frames = [...this.#modules];
      for (let frame = this.top; frame; frame = frame.caller) frames.push(frame);
      const { extra, work } = compareCensus(takeCensus(frames, [alsoHeld]), this.#baseline ?? new Map());
      const cost = work + frames.length * 4;
      this.#hold(extra);
      this.censusWork += cost;
      this.#nextCensusStep = this.#counts.steps + Math.max(cost / 2, this.#counts.steps / 16);
      return cost;
    });
  }

  #refuseIfForbidden(name: string): void {
    const reason = this.quietly(() => this.forbidden.get(name));
    if (reason === undefined) return;
    this.stop({
      ...explain(new Error(), this),
      kind: 'stopped',
      message: `This exercise rules out ${name}. ${reason}`,
    });
  }
}

export const MEASURE_BUDGET: Budget = { steps: LIMITS.measureSteps, depth: LIMITS.measureDepth, space: true };
