import { requireWhole } from './require-whole.ts';

/**
 * A model of memory mapping: a file read like an array, whose pages are loaded
 * at first use. Unlike a real mapping, it never gives a page back.
 */
export class MappedFile {
  #file: readonly number[];
  #pageSize: number;
  #pages = new Map<number, number[]>();

  constructor(file: readonly number[], pageSize: number) {
    requireWhole('The page size', pageSize, 1);
    this.#file = file;
    this.#pageSize = pageSize;
  }

  get pagesLoaded(): number {
    return this.#pages.size;
  }

  /**
   * The number at `index`. Throws if the file has no such index.
   *
   * @time O(1) best: the page is loaded
   * @time O(pageSize) worst: a page fault
   * @space O(pageSize) worst: a page fault
   */
  get(index: number): number {
    requireWhole('The index', index);
    if (index >= this.#file.length) {
      throw new RangeError(`The file has no index ${index}.`);
    }
    const start = index - (index % this.#pageSize);
    let page = this.#pages.get(start);
    if (page === undefined) {
      page = this.#file.slice(start, start + this.#pageSize);
      this.#pages.set(start, page);
    }
    return page[index - start];
  }
}
