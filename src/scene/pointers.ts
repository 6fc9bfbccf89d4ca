import { remembered } from '../engine/collections.ts';
import { contentsOf, isIndex, isSameStored, refOf, valueIn } from '../engine/trace/contents.ts';
import type { Indexer, Script } from '../engine/trace/script.ts';
import type { Stored, Trace } from '../engine/trace/trace.ts';
import { RecordedFrame } from './frame.ts';
import { meaningOf } from './meanings.ts';
import { indexingsIn, walkOf, type Indexing } from './parameters.ts';
import { functionOf, type Site, type Touches, type SiteVisit } from './touches.ts';

/** A variable that holds a key of a collection. */
export interface KeyPointer {
  name: string;
  key: Stored;
}

/** A `for…of` loop that is under way, by the names of its variables. */
export interface Turn extends SiteVisit {
  names: string[];
}

type Reach = (indexing: Indexing, frame: RecordedFrame) => boolean;

/** For each run, by function. */
const indexings = new WeakMap<Touches, Map<string, Indexing[]>>();

const pointerName = ({ variable, offset }: Indexer): string =>
  variable.replace(/^this\.#?/, '') + (offset === 0 ? '' : ` ${offset < 0 ? '-' : '+'} ${Math.abs(offset)}`);

/** `at`, for `at.row`. A field of `this` stands for itself. */
const holderOf = ({ variable }: Indexer): string =>
  variable.startsWith('this.') ? variable : variable.split('.')[0];

function pointerFrom(indexer: Indexer, value: Stored): KeyPointer[] {
  if (value === undefined || (indexer.offset !== 0 && !isIndex(value))) return [];
  return [{ name: pointerName(indexer), key: isIndex(value) ? value + indexer.offset : value }];
}

/** `i` stands for `i + 1` too. An offset shows only where the variable is never used without one. */
function plainest(indexers: Indexer[]): Indexer[] {
  return indexers.filter(
    ({ variable, offset }) =>
      offset === 0 || !indexers.some((other) => other.variable === variable && other.offset === 0),
  );
}

const distinct = (pointers: KeyPointer[]): KeyPointer[] =>
  pointers.filter(({ name }, at) => pointers.findIndex((other) => other.name === name) === at);

/** The step at which a call began to wait. A callback's earlier calls may lie in between. */
function lastOwnStep({ steps, calls }: Trace, id: number, before: number): number {
  let step = before - 1;
  while (step > calls[id].firstStep && steps.call[step] !== id)
    step = Math.min(step, calls[steps.call[step]].firstStep) - 1;
  return step;
}

/** Finds the variables that point into a collection, as one frame sees them after one step. */
export class Pointers {
  readonly #trace: Trace;
  readonly #touches: Touches;
  readonly #frame: RecordedFrame;
  /** The frame itself, then the waiting calls whose variables it can see, each with its statement. */
  readonly #places: { frame: RecordedFrame; at: number }[];
  readonly #outerScopes = new Map<Site, number | undefined>();
  readonly #walkOf = new Map<RecordedFrame, ReturnType<typeof walkOf>>();
  readonly turns: Turn[];

  /** `stack` holds the calls under way, the innermost last. */
  constructor(trace: Trace, touches: Touches, frame: RecordedFrame, stack: number[]) {
    const { calls, steps } = trace;
    this.#trace = trace;
    this.#touches = touches;
    this.#frame = frame;
    const scopes = frame.call.scopes.map(({ object }) => object);
    this.#places = stack
      .flatMap((id, depth) => {
        if (!scopes.includes(calls[id].scopes[0].object)) return [];
        const step =
          depth + 1 < stack.length ? lastOwnStep(trace, id, calls[stack[depth + 1]].firstStep) : frame.step;
        const at = steps.statement[step];
        if (steps.call[step] !== id || !trace.scripts[calls[id].file].statements[at]) return [];
        return [{ frame: id === frame.id ? frame : new RecordedFrame(trace, id, frame.step), at }];
      })
      .reverse();
    this.turns = this.#places.flatMap(({ frame: owner, at }) => this.#turnsOf(owner, at));
  }

  /** Into an array, a map, a set or a text. `owner` is the object whose field holds it. */
  into(target: Stored, owner?: Stored): KeyPointer[] {
    const contents = contentsOf(this.#trace, target, this.#frame.step);
    const isStillThere = ({ key, value }: Turn): boolean =>
      typeof target === 'string'
        ? target[key as number] === value
        : contents?.kind !== 'array' || isSameStored(valueIn(contents, key), value);
    return distinct([
      ...this.#where((site, frame) => isSameStored(frame.resolve(site.targetText), target)),
      ...this.#lasting(target, owner),
      ...this.#walks(target),
      ...this.turns
        .filter((turn) => isSameStored(turn.target, target) && isStillThere(turn))
        .map(({ names, key }) => ({ name: names.length === 1 ? names[0] : `[${names.join(', ')}]`, key })),
    ]);
  }

  /** Into the rows of a table, as `j` does in `table[i][j]` and in `row[j]`. */
  intoRows(table: Stored, rows: Set<number>): KeyPointer[] {
    return distinct(
      this.#where(
        (site, frame) =>
          (site.outer !== undefined && isSameStored(frame.resolve(site.outer.text), table)) ||
          rows.has(refOf(frame.resolve(site.targetText))),
      ),
    );
  }

  valueNamed(name: string): Stored {
    return this.#frame.resolve(name);
  }

  #scriptOf({ call }: RecordedFrame): Script {
    return this.#trace.scripts[call.file];
  }

  #isVisible(owner: RecordedFrame, path: string): boolean {
    const [name] = path.split('.');
    return owner.variable(name)?.scope === this.#frame.variable(name)?.scope;
  }

  #where(reaches: Reach): KeyPointer[] {
    return this.#places.flatMap(({ frame, at }) => {
      const script = this.#scriptOf(frame);
      const known = remembered(indexings, this.#touches, () => new Map<string, Indexing[]>());
      const found = remembered(known, functionOf(frame.call), () =>
        indexingsIn(this.#trace, this.#touches, frame.call, at),
      ).filter(
        (each) =>
          reaches(each, frame) &&
          this.#isVisible(frame, each.indexer.variable) &&
          meaningOf(script, each.at, holderOf(each.indexer)) ===
            meaningOf(script, at, holderOf(each.indexer)),
      );
      const direct = found.filter(({ isDirect }) => isDirect).map(({ indexer }) => indexer);
      const others = found
        .map(({ indexer }) => indexer)
        .filter((each) => !direct.some(({ variable }) => variable === each.variable));
      return [...plainest(direct), ...others].flatMap((indexer) =>
        pointerFrom(indexer, frame.resolve(indexer.variable)),
      );
    });
  }

  /** The item that a callback was given. */
  #walks(target: Stored): KeyPointer[] {
    return this.#places.flatMap(({ frame }) => {
      const walk = remembered(this.#walkOf, frame, () => walkOf(this.#trace, this.#touches, frame));
      if (!walk || !isSameStored(walk.target, target)) return [];
      const { parameters } = frame.call;
      const name =
        parameters.findLast((each) => frame.resolve(each) === walk.index && parameters.indexOf(each) > 0) ??
        parameters[0];
      return this.#isVisible(frame, name) ? [{ name, key: walk.index }] : [];
    });
  }

  /** Fields, and variables that outlive the function that indexes with them, point between its calls too. */
  #lasting(target: Stored, owner: Stored): KeyPointer[] {
    if (refOf(target) < 0) return [];
    const fields = contentsOf(this.#trace, owner, this.#frame.step);
    const sites = this.#touches.usageOf(refOf(target)).sites.filter(({ isKeyed }) => isKeyed);
    const indexers = sites.flatMap((site) => {
      if (!site.indexer) return [];
      const { variable } = site.indexer;
      if (variable.startsWith('this.'))
        return fields && /^this\.[^.[]+$/.test(site.targetText) ? [site.indexer] : [];
      const scope = this.#outerScopeOf(site, variable);
      return scope !== undefined && scope === this.#frame.variable(variable)?.scope ? [site.indexer] : [];
    });
    return plainest(indexers).flatMap((indexer) => {
      const [, field] = indexer.variable.split('this.');
      return pointerFrom(
        indexer,
        field && fields ? valueIn(fields, field) : this.#frame.resolve(indexer.variable),
      );
    });
  }

  /** The scope of a site's index, if the site takes both that and its target from outside its function. */
  #outerScopeOf(site: Site, name: string): number | undefined {
    return remembered(this.#outerScopes, site, () => {
      const frame = new RecordedFrame(this.#trace, this.#trace.steps.call[site.step], site.step);
      const isLocal = meaningOf(this.#scriptOf(frame), this.#trace.steps.statement[site.step], name) >= 0;
      if (isLocal || frame.isOwn(name) || frame.isOwn(site.targetText.split(/[.[]/)[0])) return undefined;
      // A loop's variable may only share its name with the one that the site used.
      const isOfLoop = this.#places.some(({ frame: owner, at }) => {
        const script = this.#scriptOf(owner);
        return owner.isOwn(name) && script.statements[meaningOf(script, at, name)]?.loop !== undefined;
      });
      return isOfLoop ? undefined : frame.variable(name)?.scope;
    });
  }

  #turnsOf(frame: RecordedFrame, at: number): Turn[] {
    const script = this.#scriptOf(frame);
    return this.#touches.sitesIn(frame.call).flatMap((site) => {
      if (site.kind !== 'turn') return [];
      const head = this.#trace.steps.statement[site.step];
      const { names = [] } = script.statements[head].clauses.find((clause) => clause.kind === 'each') ?? {};
      const [name] = names;
      if (
        !name ||
        !frame.variable(name) ||
        !this.#isVisible(frame, name) ||
        meaningOf(script, at, name) !== head
      )
        return [];
      const turn = this.#touches.lastTurn(site, frame.call, frame.step);
      // A head that ran without a turn has ended its loop.
      const hasEnded =
        at === head && this.#trace.steps.call[frame.step] === frame.id && turn?.step !== frame.step;
      return turn && !hasEnded ? [{ ...turn, names }] : [];
    });
  }
}
