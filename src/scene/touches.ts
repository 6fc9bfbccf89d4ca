import { remembered } from '../engine/collections.ts';
import { refOf } from '../engine/trace/contents.ts';
import { countUpTo, fileAt } from '../engine/trace/replay.ts';
import type { Indexer, Probe, Touch } from '../engine/trace/script.ts';
import type { Call, Stored, Trace } from '../engine/trace/trace.ts';

/** A place in the code that reached into an object or a text during the run. */
export interface Site {
  kind: Touch['kind'];
  /** The field or the method. */
  name?: string;
  /** Whether it picks one entry by a key, as `a[i]`, `text.charAt(i)` and `map.get(key)` do. */
  isKeyed: boolean;
  indexer?: Indexer;
  targetText: string;
  keyText: string;
  /** For `table[i][j]`, the text `table` and the index `i`. */
  outer?: { text: string; indexer?: Indexer };
  /** The first step at which it ran. */
  step: number;
}

/** One time that a site ran. */
export interface SiteVisit {
  site: Site;
  step: number;
  target: Stored;
  key: Stored;
  value: Stored;
}

/** How one object was used over the whole run. */
export interface Usage {
  sites: Site[];
  methods: Set<string>;
  count: number;
  /** The first visits that picked an entry, which are enough to tell a habit. */
  visits: SiteVisit[];
}

const KEYED_METHODS = new Set([
  'get',
  'set',
  'has',
  'add',
  'delete',
  'at',
  'charAt',
  'charCodeAt',
  'codePointAt',
]);
const MOST_VISITS = 1500;
const FIELD = /^[\p{ID_Start}_$][\p{ID_Continue}$]*\.(?!length$|size$)[\p{ID_Continue}$]+$/u;

export const isKeyedMethod = (method = ''): boolean => KEYED_METHODS.has(method);

/** A field of a variable, as in `grid[at.row]`, points into a collection as a variable does. */
function fieldIndexer(probes: Probe[], key?: number): Indexer | undefined {
  const variable = key === undefined ? '' : probes[key].text;
  return FIELD.test(variable) ? { variable, offset: 0 } : undefined;
}

/** The same for every call of one function. */
export const functionOf = ({ file, line, name }: Call): string => `${file}:${line}:${name}`;

export const isSameFunction = (a: Call, b: Call): boolean =>
  a.line === b.line && a.name === b.name && a.file === b.file;

/** Every reach of a run, filed by the object reached and by the function that reached. */
export class Touches {
  readonly #trace: Trace;
  readonly #sites: Site[] = [];
  readonly #sitesByFunction = new Map<string, Site[]>();
  readonly #siteOf: Int32Array;
  readonly #stepOf: Int32Array;
  /** Each object's touches form a chain from its last one back. */
  readonly #last: Int32Array;
  readonly #earlier: Int32Array;
  /** Whether each was reached as a row, as in `maze[row][column]`. */
  readonly #texts = new Map<string, boolean>();
  readonly #functions = new Map<string, Call | undefined>();
  readonly #turns = new Map<Site, number[]>();
  readonly #chains = new Map<number, number[]>();
  readonly #usages = new Map<number, Usage>();

  constructor(trace: Trace) {
    const { steps, touches, objects } = trace;
    this.#trace = trace;
    this.#siteOf = new Int32Array(touches.probe.length);
    this.#stepOf = new Int32Array(touches.probe.length);
    this.#earlier = new Int32Array(touches.probe.length);
    this.#last = new Int32Array(objects.length).fill(-1);
    const numbers = Object.fromEntries(Object.keys(trace.scripts).map((file) => [file, [] as number[]]));
    for (let step = 0, at = 0; step < steps.touched.length; step++) {
      if (at === steps.touched[step]) continue;
      const known = numbers[fileAt(trace, step)];
      for (; at < steps.touched[step]; at++)
        this.#file(at, step, (known[touches.probe[at]] ??= this.#addSite(touches.probe[at], step)));
    }
  }

  sitesIn(call: Call): Site[] {
    return this.#sitesByFunction.get(functionOf(call)) ?? [];
  }

  /** A call of the function of this name, if it reaches into anything and the file has no other. */
  functionNamed(file: string, name: string): Call | undefined {
    return this.#functions.get(`${file} ${name}`);
  }

  /** Whether the run takes letters out of this text. */
  isSpelledOut(text: string): boolean {
    return this.#texts.has(text);
  }

  isRow(text: string): boolean {
    return this.#texts.get(text) === true;
  }

  usageOf(id: number): Usage {
    return remembered(this.#usages, id, () => {
      const chain = this.#chainOf(id);
      const sites = new Set<Site>();
      const visits: SiteVisit[] = [];
      for (const at of chain) {
        const site = this.#sites[this.#siteOf[at]];
        sites.add(site);
        if (visits.length < MOST_VISITS && (site.isKeyed || site.kind === 'turn'))
          visits.push(this.#visit(at));
      }
      const methods = [...sites].flatMap(({ kind, name }) => (kind === 'call' && name ? [name] : []));
      return { sites: [...sites], methods: new Set(methods), count: chain.length, visits };
    });
  }

  /** Every reach into an object, where `usageOf` keeps only the first. */
  visitsTo(id: number): SiteVisit[] {
    return this.#chainOf(id).map((at) => this.#visit(at));
  }

  /** The key by which an object was last reached, up to a step. */
  lastKey(id: number, step: number): Stored {
    const chain = this.#chainOf(id);
    const count = countUpTo(chain, this.#trace.steps.touched[step] - 1);
    return chain
      .slice(Math.max(0, count - 8), count)
      .map((at) => this.#visit(at))
      .findLast(({ site }) => site.isKeyed || site.kind === 'turn')?.key;
  }

  /** The latest turn that a call took in a `for…of` loop. */
  lastTurn(site: Site, call: Call, step: number): SiteVisit | undefined {
    const { steps, calls, objects } = this.#trace;
    const turns = this.#turns.get(site) ?? [];
    // A generator's turn may have begun before it last resumed, so go by its variables.
    const { object } = call.scopes[0];
    for (let at = countUpTo(turns, steps.touched[step] - 1) - 1; at >= 0; at--) {
      const turnStep = this.#stepOf[turns[at]];
      if (calls[steps.call[turnStep]].scopes[0].object === object) return this.#visit(turns[at]);
      if (turnStep < objects[object].from[0]) break;
    }
    return undefined;
  }

  #visit(at: number): SiteVisit {
    const { target, key, value } = this.#trace.touches;
    const site = this.#sites[this.#siteOf[at]];
    return { site, step: this.#stepOf[at], target: target[at], key: key[at], value: value[at] };
  }

  #chainOf(id: number): number[] {
    return remembered(this.#chains, id, () => {
      const chain: number[] = [];
      for (let at = this.#last[id] ?? -1; at >= 0; at = this.#earlier[at]) chain.push(at);
      return chain.reverse();
    });
  }

  #file(at: number, step: number, number: number): void {
    const site = this.#sites[number];
    const target = this.#trace.touches.target[at];
    this.#siteOf[at] = number;
    this.#stepOf[at] = step;
    if (site.kind === 'turn') this.#turns.get(site)?.push(at);
    if (typeof target === 'string') {
      if (site.isKeyed || site.kind === 'turn')
        this.#texts.set(target, site.outer !== undefined || this.isRow(target));
      return;
    }
    const id = refOf(target);
    if (id < 0) return;
    this.#earlier[at] = this.#last[id];
    this.#last[id] = at;
  }

  #addSite(probe: number, step: number): number {
    const call = this.#trace.calls[this.#trace.steps.call[step]];
    const { probes } = this.#trace.scripts[call.file];
    const { kind, name, object, key, indexer } = probes[probe].touch as Touch;
    const outer = probes[object].touch;
    const site: Site = {
      kind,
      name,
      isKeyed: key !== undefined && (kind !== 'call' || isKeyedMethod(name)),
      indexer: indexer ?? fieldIndexer(probes, key),
      targetText: probes[object].text,
      keyText: key === undefined ? '' : probes[key].text,
      outer:
        outer?.key === undefined
          ? undefined
          : { text: probes[outer.object].text, indexer: outer.indexer ?? fieldIndexer(probes, outer.key) },
      step,
    };
    if (!this.#sitesByFunction.has(functionOf(call))) {
      const key = `${call.file} ${call.name.split('.').pop()}`;
      this.#functions.set(key, this.#functions.has(key) ? undefined : call);
    }
    remembered(this.#sitesByFunction, functionOf(call), () => []).push(site);
    if (kind === 'turn') this.#turns.set(site, []);
    return this.#sites.push(site) - 1;
  }
}
