import type { Frame } from '../runtime/frame.ts';
import type { Place } from '../problem.ts';
import type { Program, Site } from '../program.ts';

export interface PlacedSite extends Site, Place {
  /** The built-in that was last charged here, whatever name the code gave it. */
  builtIn?: string;
  /** For a site in the shared module, the site of the reader's that last led to it. */
  calledFrom?: number;
}

/** For each site by its number: the steps spent there, and how often it was reached. */
export interface Profile {
  sites: PlacedSite[];
  steps: Float64Array;
  hits: Float64Array;
}

const NOWHERE: PlacedSite = { kind: 'call', name: '', owner: '', nesting: 0, file: '', line: 0 };

/** Numbers the sites of all modules in one sequence, and keeps one call's counts for them. */
export class Tally implements Profile {
  /** The first stands for the call that the engine itself makes. */
  readonly sites: PlacedSite[] = [{ ...NOWHERE }];
  steps = new Float64Array(1);
  hits = new Float64Array(1);
  readonly #firsts = new Map<Site[], number>();

  /** The number of a module's first site. Loading the module again gives the same. */
  register(file: string, sites: Site[]): number {
    const known = this.#firsts.get(sites);
    if (known !== undefined) return known;
    const first = this.sites.length;
    this.#firsts.set(sites, first);
    for (const site of sites) this.sites.push({ ...site, file });
    this.clear();
    return first;
  }

  /** Puts the engine's own call down to the first line of what it calls. */
  enter({ file, line, name }: Frame): void {
    this.sites[0] = { ...NOWHERE, file, line, name };
  }

  /** By number. Other versions of the same files may have been loaded too. */
  sitesOf({ modules }: Program): Map<number, PlacedSite> {
    const numbers = Object.entries(modules).flatMap(([file, { sites = [] }]) => {
      const first = this.register(file, sites);
      return sites.map((_, index) => first + index);
    });
    return new Map(numbers.map((number) => [number, this.sites[number]]));
  }

  /** New arrays, so that a profile handed out stays as it was. */
  clear(): void {
    this.steps = new Float64Array(this.sites.length);
    this.hits = new Float64Array(this.sites.length);
  }
}
