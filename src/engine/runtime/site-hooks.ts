import type { Site } from '../program.ts';
import { longWordsOf, sizeOf } from '../values/fields.ts';
import { Hooks } from './hooks.ts';
import type { Monitor } from './monitor.ts';

/** What `count` mode adds to the hooks. A `site` is an index into the module's own sites. */
export class SiteHooks extends Hooks {
  readonly #monitor: Monitor;
  readonly #first: number;
  readonly #sites: Site[];
  #copiesByLine: Record<number, number> | undefined;

  constructor(monitor: Monitor, file: string, sites: Site[]) {
    super(monitor, file);
    this.#monitor = monitor;
    this.#sites = sites;
    this.#first = monitor.numberSites(file, sites);
  }

  at<T>(site: number, value: T): T {
    this.#monitor.reached(this.#first + site);
    return value;
  }

  turned(site: number): void {
    this.#monitor.site = this.#first + site;
    this.#monitor.worked(this.#first + site, 1, 0);
  }

  initializing(): void {
    this.#monitor.ticked();
  }

  /** `for…in` lists every key before its first turn. */
  listed<T>(site: number, value: T): T {
    this.#monitor.worked(this.#first + site, sizeOf(value), 0);
    return value;
  }

  big<T>(site: number, value: T): T {
    const words = typeof value === 'bigint' ? longWordsOf(value) : 0;
    if (words > 0) this.#monitor.worked(this.#first + site, words, words);
    return value;
  }

  bigLiteral(value: bigint): bigint {
    this.#monitor.usedBigIntLiteral();
    return value;
  }

  protected override copied(line: number, cells: number): void {
    if (!this.#copiesByLine) {
      this.#copiesByLine = {};
      for (let site = 0; site < this.#sites.length; site++) {
        if (this.#sites[site].kind === 'copy') this.#copiesByLine[this.#sites[site].line] ??= site;
      }
    }
    this.#monitor.worked(this.#first + this.#copiesByLine[line], cells, cells);
  }
}
