import type { Link, Names, Program } from '../program.ts';
import { Hooks } from './hooks.ts';
import type { Monitor } from './monitor.ts';
import { ProbeHooks } from './probe-hooks.ts';
import { SiteHooks } from './site-hooks.ts';
import { Surroundings } from './surroundings.ts';

export type Exports = Record<string, unknown>;
type Body = Generator | AsyncGenerator;
type Factory = (given: Record<string, unknown>) => (hooks: Hooks) => () => Body;

interface Instance {
  body: Body;
  setters: ((value: unknown) => void)[];
  exports: Exports;
}

/** Marks the reader's files in stack traces. */
export const SOURCE_SCHEME = 'reader:///';

// Kept from the start: checking an exercise removes the global.
const evaluate: (code: string) => unknown = globalThis.eval;
const factories = new WeakMap<object, Factory>();

/** The names of the latest program's files, for explaining its errors. */
export const namesByFile: Record<string, Names | undefined> = Object.create(null);

function factoryOf(program: Program, path: string, given: object): Factory {
  const module = program.modules[path];
  const factory =
    factories.get(module) ??
    (evaluate(`({${Object.keys(given)}})=>${module.code}\n//# sourceURL=${SOURCE_SCHEME}${path}`) as Factory);
  factories.set(module, factory);
  return factory;
}

/** One fresh set of a program's modules, linked as ES modules are. */
export class Loader {
  readonly #program: Program;
  readonly #instances = new Map<string, Instance>();
  readonly #started = new Set<string>();

  constructor(program: Program, monitor: Monitor) {
    this.#program = program;
    const surroundings = new Surroundings(program);
    for (const path of Object.keys(program.modules)) {
      namesByFile[path] = program.modules[path].names;
      this.#instantiate(path, monitor, surroundings.of(path));
    }
    this.#relink();
  }

  /** Runs a module after those it needs. Asynchronous only if one awaits. */
  async load(path = this.#program.entry): Promise<Exports> {
    for (const { body } of this.#pending(path)) {
      if (Symbol.asyncIterator in body) await body.next();
      else body.next();
      this.#relink();
    }
    return this.#instance(path).exports;
  }

  /** For programs known to have no top-level `await`. */
  loadNow(path = this.#program.entry): Exports {
    for (const { body } of this.#pending(path)) {
      void body.next();
      this.#relink();
    }
    return this.#instance(path).exports;
  }

  *#pending(path: string): Generator<Instance> {
    if (this.#started.has(path)) return;
    this.#started.add(path);
    for (const needed of this.#program.modules[path].needs) yield* this.#pending(needed);
    yield this.#instance(path);
  }

  #instance(path: string): Instance {
    return this.#instances.get(path) as Instance;
  }

  #instantiate(path: string, monitor: Monitor, given: Record<string, unknown>): void {
    const { forwards, lazy, sites, script } = this.#program.modules[path];
    const exports: Exports = Object.create(null);
    const expose = (name: string, get: () => unknown): void => {
      Object.defineProperty(exports, name, { get, enumerable: true, configurable: true });
    };
    for (const [name, link] of Object.entries(forwards)) expose(name, () => this.#read(link));
    const setters: Instance['setters'] = [];
    const own = sites
      ? new SiteHooks(monitor, path, sites)
      : script
        ? new ProbeHooks(monitor, path, script)
        : new Hooks(monitor, path);
    const hooks = Object.assign(own, {
      bind(imports: Instance['setters'], getters: [string, () => unknown][]): void {
        setters.push(...imports);
        for (const [name, get] of getters) expose(name, get);
      },
      relink: <T>(value: T): T => {
        this.#relink();
        return value;
      },
      import: async (specifier: string): Promise<Exports> => {
        if (!Object.hasOwn(lazy, specifier)) throw new Error(`Cannot find '${specifier}'.`);
        return this.load(lazy[specifier]);
      },
    });
    const body = factoryOf(this.#program, path, given)(given)(hooks)();
    void body.next();
    this.#instances.set(path, { body, setters, exports });
  }

  #read({ path, name = '*' }: Link): unknown {
    const { exports } = this.#instance(path);
    return name === '*' ? exports : exports[name];
  }

  #relink(): void {
    for (const [path, { setters }] of this.#instances) {
      const { links } = this.#program.modules[path];
      for (let index = 0; index < links.length; index++) {
        try {
          setters[index](this.#read(links[index]));
        } catch {
          // Its module has not reached that declaration yet; a later pass will.
        }
      }
    }
  }
}
