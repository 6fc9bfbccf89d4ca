import { countUpTo } from '../engine/trace/replay.ts';
import type { Indexer, Script } from '../engine/trace/script.ts';
import type { Stored, Trace } from '../engine/trace/trace.ts';
import { contentsOf, isIndex, isSame, refOf, remembered, valueIn } from './contents.ts';
import { Frame } from './frame.ts';
import { boundsOf, meaningOf } from './meanings.ts';
import type { Site, Touches, Visit } from './touches.ts';

/** A variable that holds a key of a collection. */
export interface KeyPointer {
  name: string;
  key: Stored;
}

/** A `for…of` loop that is under way, by the names of its variables. */
export interface Turn extends Visit {
  names: string[];
}

type Reach = (site: Site, frame: Frame) => boolean;

const spell = ({ variable, offset }: Indexer): string =>
  variable.replace(/^this\.#?/, '') + (offset === 0 ? '' : ` ${offset < 0 ? '-' : '+'} ${Math.abs(offset)}`);

function pointerFrom(indexer: Indexer, value: Stored): KeyPointer[] {
  if (value === undefined || (indexer.offset !== 0 && !isIndex(value))) return [];
  return [{ name: spell(indexer), key: isIndex(value) ? value + indexer.offset : value }];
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

/** Finds the variables that point into a collection, as one frame sees them after one step. */
export class Pointers {
  readonly #trace: Trace;
  readonly #touches: Touches;
  readonly #frame: Frame;
  /** The frame itself, then the waiting calls whose variables it can see, each with its statement. */
  readonly #places: { frame: Frame; at: number }[];
  readonly #homeScopes = new Map<Site, number | undefined>();
  readonly turns: Turn[];

  /** `stack` holds the calls under way, the innermost last. */
  constructor(trace: Trace, touches: Touches, frame: Frame, stack: number[]) {
    const { calls, steps } = trace;
    this.#trace = trace;
    this.#touches = touches;
    this.#frame = frame;
    const scopes = frame.call.scopes.map(({ object }) => object);
    this.#places = stack
      .flatMap((id, depth) => {
        if (!scopes.includes(calls[id].scopes[0].object)) return [];
        const step = depth + 1 < stack.length ? calls[stack[depth + 1]].firstStep - 1 : frame.step;
        const at = steps.statement[step];
        if (steps.call[step] !== id || !trace.scripts[calls[id].file].statements[at]) return [];
        return [{ frame: id === frame.id ? frame : new Frame(trace, id, frame.step), at }];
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
        : contents?.kind !== 'array' || isSame(valueIn(contents, key), value);
    return distinct([
      ...this.#where((site, frame) => isSame(frame.resolve(site.targetText), target)),
      ...this.#lasting(target, owner),
      ...this.turns
        .filter((turn) => isSame(turn.target, target) && isStillThere(turn))
        .map(({ names, key }) => ({ name: names.length === 1 ? names[0] : `[${names.join(', ')}]`, key })),
    ]);
  }

  /** Into the rows of a table, as `j` does in `table[i][j]` and in `row[j]`. */
  intoRows(table: Stored, rows: Set<number>): KeyPointer[] {
    return distinct(
      this.#where(
        (site, frame) =>
          (site.outer !== undefined && isSame(frame.resolve(site.outer.text), table)) ||
          rows.has(refOf(frame.resolve(site.targetText))),
      ),
    );
  }

  valueNamed(name: string): Stored {
    return this.#frame.resolve(name);
  }

  #scriptOf({ call }: Frame): Script {
    return this.#trace.scripts[call.file];
  }

  #isVisible(owner: Frame, path: string): boolean {
    const [name] = path.split('.');
    return owner.variable(name)?.scope === this.#frame.variable(name)?.scope;
  }

  #where(reaches: Reach): KeyPointer[] {
    return this.#places.flatMap(({ frame, at }) => {
      const script = this.#scriptOf(frame);
      const holds = (name: string, where: number): boolean =>
        this.#isVisible(frame, name) && meaningOf(script, where, name) === meaningOf(script, at, name);
      const indexers = this.#touches.sitesIn(frame.call).flatMap((site) => {
        if (!site.isKeyed || !site.indexer || !reaches(site, frame)) return [];
        const where = this.#trace.steps.statement[site.step];
        const bounds = boundsOf(script, where, site.indexer.variable).filter((bound) =>
          holds(bound.name, bound.at),
        );
        return [
          ...(holds(site.indexer.variable, where) ? [site.indexer] : []),
          ...bounds.map(({ name }) => ({ variable: name, offset: site.indexer?.offset ?? 0, isBound: true })),
        ];
      });
      const own = indexers.filter((each) => !('isBound' in each));
      const bounds = indexers.filter(
        (each) => each.offset === 0 && !own.some(({ variable }) => variable === each.variable),
      );
      return [...plainest(own), ...bounds].flatMap((indexer) =>
        pointerFrom(indexer, frame.resolve(indexer.variable)),
      );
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
    return remembered(this.#homeScopes, site, () => {
      const { steps, objects } = this.#trace;
      const frame = new Frame(this.#trace, steps.call[site.step], site.step);
      const isLocal = meaningOf(this.#scriptOf(frame), steps.statement[site.step], name) >= 0;
      const scope = frame.variable(name)?.scope;
      if (isLocal || scope === undefined || frame.isOwn(name) || frame.isOwn(site.targetText.split('.')[0]))
        return undefined;
      const isDeclaredInLoop = this.#places.some(({ frame: owner, at }) => {
        const script = this.#scriptOf(owner);
        return owner.isOwn(name) && script.statements[meaningOf(script, at, name)]?.loop !== undefined;
      });
      return isDeclaredInLoop || countUpTo(objects[scope].from, this.#frame.step) === 0 ? undefined : scope;
    });
  }

  #turnsOf(frame: Frame, at: number): Turn[] {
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
      const turn = this.#touches.lastTurn(site, frame.id, frame.step);
      // A head that ran without a turn has ended its loop.
      const hasEnded =
        at === head && this.#trace.steps.call[frame.step] === frame.id && turn?.step !== frame.step;
      return turn && !hasEnded ? [{ ...turn, names }] : [];
    });
  }
}
