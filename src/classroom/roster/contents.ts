import { folded } from './entry.ts';

export const isEmail = (cell: string): boolean => /^[^\s@]+@[^\s@]+\.[^\s@]+$/.test(cell);

const DATE = /^(\d{1,2}[./-]\d{1,2}[./-]\d{2,4}|\d{4}[./-]\d{1,2}[./-]\d{1,2}|\d{1,2}-\p{L}{3}-\d+)/u;
const DECIMAL = /^\d+[.,]\d{1,2}$|^\d{1,3}\.\d+$/;
const PHONE = /^\d{2,4}[-.]\d{3,4}[-.]\d{4}$/;

export const isIdLike = (cell: string): boolean =>
  /^#?(\d{3,}|(?=(\D*\d){4})[\p{L}\d][\p{L}\d./-]{3,19})$/u.test(cell) &&
  ![DATE, DECIMAL, PHONE].some((each) => each.test(cell));

export const isNameLike = (cell: string): boolean =>
  /^[\p{L}\p{M}][\p{L}\p{M}\s.,'’ʼ·・()-]*$/u.test(cell) && !/^[a-z]+$|^\p{Lu}$/u.test(cell);

export const shareOf = <T>(values: T[], test: (value: T, index: number) => boolean): number =>
  values.filter(test).length / (values.length || 1);

/** What the cells of one column look like. */
export class Column {
  readonly place: number;
  readonly cells: string[];
  readonly #filled: string[];

  constructor(rows: string[][], place: number) {
    this.place = place;
    this.cells = rows.map((row) => row[place] ?? '');
    this.#filled = this.cells.filter((cell) => /[\p{L}\p{N}]/u.test(cell));
  }

  get isEmpty(): boolean {
    return this.#filled.length === 0;
  }

  /** The share of its values that differ. */
  get variety(): number {
    return new Set(this.#filled).size / (this.#filled.length || 1);
  }

  mostly(test: (cell: string) => boolean): boolean {
    return shareOf(this.#filled, test) > 0.6;
  }

  get holdsEmails(): boolean {
    return this.mostly(isEmail);
  }

  get holdsRowNumbers(): boolean {
    const numbers = this.#filled.filter((cell) => /^\d{1,4}\.?$/.test(cell)).map(Number);
    const rises = shareOf(numbers.slice(1), (number, index) => number === numbers[index] + 1);
    return (
      numbers.length > 0.6 * this.#filled.length && numbers[0] <= 1 && (numbers.length === 1 || rises > 0.6)
    );
  }

  get holdsIds(): boolean {
    return this.mostly(isIdLike) && this.variety > 0.8 && !this.holdsRowNumbers && !this.#holdsTimestamps;
  }

  get holdsLogins(): boolean {
    return this.mostly((cell) => /^#?[a-z][a-z\d._-]+$/.test(cell)) && this.variety > 0.8;
  }

  get holdsNames(): boolean {
    return this.mostly(isNameLike) && this.#filled.length > 0.6 * this.cells.length;
  }

  /** How often a cell's first word is part of the email beside it. */
  shareWithin(emails: Column | undefined): number {
    return shareOf(this.cells, (cell, index) => {
      const word = folded(cell)
        .replace(/[^a-z\d]/g, '')
        .slice(0, 5);
      return (
        word !== '' &&
        folded(emails?.cells[index] ?? '')
          .split('@')[0]
          .includes(word)
      );
    });
  }

  /** Moodle ends each row with the second in which it was exported. */
  get #holdsTimestamps(): boolean {
    return (
      this.mostly(
        (cell) => /^1[5-8]\d{8}$/.test(cell) && Math.abs(Number(cell) - Number(this.#filled[0])) <= 5,
      ) &&
      (this.#filled.length === 1 || this.variety < 1)
    );
  }
}
