import { remembered } from '../engine/collections.ts';
import { refOf } from '../engine/trace/contents.ts';
import type { Call, Snapshot, Stored, Trace } from '../engine/trace/trace.ts';
import { functionOf, isSameFunction } from './touches.ts';

interface Home {
  call: Call;
  name: string;
  step: number;
}

/**
 * Gives each object the outermost variable that ever holds it. Objects that take turns in one variable
 * share a key, so a picture keeps its place and the reader's choices when its array is made afresh.
 */
export class Homes {
  readonly #homes: (Home | undefined)[];
  /** For each function and variable, the objects at home there. */
  readonly #families = new Map<string, Map<string, number[]>>();

  constructor({ calls, objects }: Trace) {
    this.#homes = new Array(objects.length);
    // A generator has a call for each time it resumes, and all of them share its variables.
    const isRead = new Uint8Array(objects.length);
    for (const call of calls) {
      const { object } = call.scopes[0];
      if (isRead[object]) continue;
      isRead[object] = 1;
      const { from, versions } = objects[object];
      let names: string[] = [];
      for (let at = 0; at < versions.length; at++) {
        const version: Snapshot | Stored[] = versions[at];
        if (Array.isArray(version)) {
          for (let slot = 2; slot < version.length; slot += 2)
            this.#offer(version[slot + 1], call, names[version[slot] as number], from[at]);
        } else {
          names = version.keys ?? [];
          for (let slot = 0; slot < names.length; slot++)
            this.#offer(version.values[slot], call, names[slot], from[at]);
        }
      }
    }
    let last: { call: Call; variables: Map<string, number[]> } | undefined;
    this.#homes.forEach((home, id) => {
      if (!home) return;
      if (!last || !isSameFunction(last.call, home.call))
        last = {
          call: home.call,
          variables: remembered(this.#families, functionOf(home.call), () => new Map()),
        };
      remembered(last.variables, home.name, () => []).push(id);
    });
  }

  keyOf(id: number): string {
    const home = this.#homes[id];
    return home ? `${functionOf(home.call)} ${home.call.depth} ${home.name}` : `object ${id}`;
  }

  nameOf(id: number): string | undefined {
    return this.#homes[id]?.name;
  }

  /** The objects that share its variable over the run, itself included. */
  familyOf(id: number): number[] {
    const home = this.#homes[id];
    return (home && this.#families.get(functionOf(home.call))?.get(home.name)) ?? [id];
  }

  /** The latest object to have had this key, up to a step. */
  find(key: string, step: number): number | undefined {
    const [, id] = /^object (\d+)$/.exec(key) ?? [];
    if (id) return Number(id);
    const [, owner, depth, name] = /^(.*) (\d+) (\S+)$/.exec(key) ?? [];
    return this.#families
      .get(owner)
      ?.get(name)
      ?.findLast((member) => {
        const home = this.#homes[member] as Home;
        return home.step <= step && home.call.depth === Number(depth);
      });
  }

  /** The objects that some variable has held by a step, the oldest first. */
  namedBy(step: number): number[] {
    return this.#homes.flatMap((home, id) => (home && home.step <= step ? [id] : []));
  }

  #offer(value: Stored, call: Call, name: string, step: number): void {
    const id = refOf(value);
    if (id >= 0 && call.depth < (this.#homes[id]?.call.depth ?? Infinity))
      this.#homes[id] = { call, name, step };
  }
}
