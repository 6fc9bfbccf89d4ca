import { folded } from './entry.ts';

export const isEmail = (cell: string): boolean => /^[^\s@]+@[^\s@]+\.[^\s@]+$/.test(cell);

const DATE = /^(\d{1,2}[./-]\d{1,2}[./-]\d{2,4}|\d{4}[./-]\d{1,2}[./-]\d{1,2}|\d{1,2}-\p{L}{3}-\d+)(?!\d)/u;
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
    const isStaff = this.mostly((cell) => /^(dr|prof|professor)\b/i.test(cell));
    return this.mostly(isNameLike) && !isStaff && this.#filled.length > 0.6 * this.cells.length;
  }

  /** How often a word of a cell is part of the email beside it. */
  shareWithin(emails: Column | undefined): number {
    return shareOf(this.cells, (cell, index) => {
      const [mailbox] = folded(emails?.cells[index] ?? '').split('@');
      const words = [folded(cell).replace(/[^a-z\d]/g, ''), ...(folded(cell).match(/[a-z]{4,}/g) ?? [])];
      return words.some((word) => word !== '' && mailbox.includes(word.slice(0, 5)));
    });
  }

  /** Why these may not be ids, though they look the part. */
  get otherReading(): string | undefined {
    if (this.mostly((cell) => /^\d{1,3}$/.test(cell))) return 'scores';
    const numbers = this.#filled.map(Number);
    // Ids that begin with a year can look like dates, but are handed out in turn.
    if (Math.max(...numbers) - Math.min(...numbers) < 100) return undefined;
    if (this.mostly((cell) => /^(0\d{9,10}|1[3-9]\d{9})$/.test(cell))) return 'phone numbers';
    return this.mostly((cell) => /^(19|20)\d\d(0\d|1[0-2])[0-3]\d$/.test(cell)) ? 'dates' : undefined;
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
