import { Column, shareOf } from './contents.ts';
import { folded } from './entry.ts';
import { meaningOf, type Meaning } from './headers.ts';
import type { Table } from './table.ts';

export const ROLES = {
  ignore: 'Not used',
  name: 'Full name',
  first: 'First name',
  last: 'Last name',
  id: 'Student id',
  email: 'Email',
  login: 'Login',
  canvasId: 'Canvas id',
  section: 'Section',
};

export type Role = keyof typeof ROLES;

/** Several columns can each hold a part of a name. */
export const isPartOfName = (role: Role): boolean => role === 'first' || role === 'last';

/** Decides what each column holds: by its header where the cells bear that out, and else by the cells. */
class Assigner {
  readonly roles: Role[];
  readonly doubts: string[] = [];
  readonly #header: string[];
  readonly #columns: Column[];
  readonly #meanings: ReturnType<typeof meaningOf>[];

  constructor(header: string[], body: Table, width: number) {
    this.#header = header;
    this.#columns = Array.from({ length: width }, (_, place) => new Column(body, place));
    this.#meanings = header.map(meaningOf);
    this.roles = this.#columns.map(() => 'ignore');
  }

  #headed(meaning: Meaning): Column[] {
    const rankOf = ({ place, isEmpty }: Column): number =>
      (this.#meanings[place]?.rank ?? 0) + (isEmpty ? 1e6 : 0);
    return this.#free
      .filter(({ place }) => this.#meanings[place]?.meaning === meaning)
      .sort((a, b) => rankOf(a) - rankOf(b));
  }

  get #free(): Column[] {
    return this.#columns.filter(({ place }) => this.roles[place] === 'ignore');
  }

  get #unheaded(): Column[] {
    return this.#free.filter(({ place }) => !this.#meanings[place]);
  }

  get #emails(): Column | undefined {
    return this.#columns[this.roles.indexOf('email')];
  }

  #give(role: Role, ...columns: (Column | undefined)[]): void {
    for (const column of columns) if (column) this.roles[column.place] = role;
  }

  #title({ place }: Column): string {
    return this.#header[place] ? `“${this.#header[place]}”` : `column ${place + 1}`;
  }

  contacts(): void {
    this.#give('section', this.#headed('section')[0]);
    // Moodle's grading worksheet has “Participant184” under a header that can also mean login.
    this.#give(
      'login',
      this.#headed('login').find(
        (column) => !column.mostly((cell) => /^\p{Lu}[\p{Ll}/:*]{6,} ?\d+$/u.test(cell)),
      ),
    );
    const candidates = [
      ...this.#headed('email'),
      ...this.#free.filter(({ place }) => this.#meanings[place]?.meaning !== 'other'),
    ];
    const isMixed = (column: Column): boolean =>
      this.#meanings[column.place]?.meaning === 'id' &&
      column.cells.some((cell) => cell && !cell.includes('@'));
    this.#give(
      'email',
      candidates.find((column) => column.holdsEmails && !isMixed(column)),
    );
  }

  /** In Canvas's export, ID is Canvas's own number. */
  canvas(hasPointsRow: boolean): void {
    const words = this.#header.map(folded);
    const id = this.#columns[words.indexOf('id')];
    const isCertain = hasPointsRow || words.some((word) => /\bsis\b/.test(word));
    if (!id || !(isCertain || (words[0] === 'student' && id.place === 1 && words.includes('section'))))
      return;
    this.#give('canvasId', id);
    if (!isCertain) this.doubts.push('“ID” may be Canvas’s own number or the student id.');
  }

  id(): void {
    const [stated] = this.#headed('id');
    const isCanvas = this.roles.includes('canvasId');
    if (!isCanvas) this.#give('canvasId', this.#headed('canvasId')[0]);
    if (stated || isCanvas) return this.#give('id', stated);
    const vague = this.#headed('anyId').filter(
      (column) => !column.isEmpty && (column.holdsIds || !column.holdsLogins),
    );
    const isScores = (column: Column): boolean =>
      column.otherReading === 'scores' && (this.#header.length > 0 || !!this.#emails);
    const weakness = (column: Column): number => Number(column.holdsLogins) + Number(!!column.otherReading);
    const fitting = this.#unheaded.filter((column) => column.holdsIds && !isScores(column));
    const [id, other] = [
      ...vague.filter((column) => !column.holdsRowNumbers),
      ...fitting.sort((a, b) => weakness(a) - weakness(b)),
      ...vague,
    ];
    this.#give('id', id);
    if (!id) return;
    const reading = id.holdsRowNumbers ? 'row numbers' : !vague.includes(id) && id.otherReading;
    if (reading) this.doubts.push(`${this.#title(id)} may hold ${reading}, not ids.`);
    else if (fitting.includes(id) && fitting.includes(other) && !other.holdsLogins)
      this.doubts.push(`The student id may be ${this.#title(id)} or ${this.#title(other)}.`);
  }

  login(): void {
    if (this.roles.includes('login')) return;
    const candidates = [...this.#headed('anyId'), ...this.#unheaded].filter((column) => column.holdsLogins);
    const isLikely = (column: Column): boolean =>
      this.#header.length === 0 ||
      !!this.#meanings[column.place] ||
      column.shareWithin(this.#emails) > 0.6 ||
      column.mostly((cell) => /\d/.test(cell));
    this.#give('login', candidates.find(isLikely));
  }

  names(): void {
    const named = (meaning: Meaning): Column[] =>
      this.#headed(meaning).filter(
        (column) => !column.isEmpty && column.mostly((cell) => /\p{L}/u.test(cell) && !/\d{3}/.test(cell)),
      );
    const [[name, secondName], [first], lasts, middles] = (['name', 'first', 'last', 'middle'] as const).map(
      named,
    );
    const part = first ?? lasts[0];
    const isWithin = (whole: Column): boolean =>
      shareOf(part.cells, (cell, index) => whole.cells[index].includes(cell)) > 0.6;
    if (!part && !name) return this.#namesByContents();
    if (name && !(first && lasts[0]) && (!part || isWithin(name))) {
      this.#give('name', name);
      if (!part && name.mostly((cell) => /^[\p{Lu}\p{Ll}-]+$/u.test(cell)))
        this.#addNeighbor(name, secondName);
      return;
    }
    this.#give('first', first, ...middles);
    this.#give('last', ...lasts);
    if (first && lasts[0]) {
      const isBetween = ({ place }: Column): boolean => (place - first.place) * (place - lasts[0].place) < 0;
      return this.#give(
        'first',
        ...this.#unheaded.filter((column) => isBetween(column) && column.holdsNames),
      );
    }
    // "Name" is the family name beside "Vorname", and "Nombre" the given name beside "Apellidos".
    if (name) this.#give(first ? 'last' : 'first', name);
    else if (!part.mostly((cell) => cell.includes(' '))) this.#addNeighbor(part);
  }

  /** One word is rarely a whole name, so a column of names beside it may hold the rest. */
  #addNeighbor(part: Column, headed?: Column): void {
    const neighbor =
      headed ??
      this.#unheaded.find(
        (column) => Math.abs(column.place - part.place) === 1 && column.holdsNames && column.variety > 0.3,
      );
    if (!neighbor) return;
    if (this.roles[part.place] === 'name') this.#give('first', part);
    this.#give(this.roles[part.place] === 'first' ? 'last' : 'first', neighbor);
    this.doubts.push(`${this.#title(neighbor)} may not be part of the name.`);
  }

  #namesByContents(): void {
    const candidates = this.#unheaded.filter(
      (column) =>
        column.holdsNames &&
        (column.variety > 0.2 || column.cells.length < 3 || column.shareWithin(this.#emails) > 0.6),
    );
    const isWhole = (column: Column): boolean =>
      column.variety > 0.8 && column.mostly((cell) => /\S[\s,]+\S|^[\p{sc=Han}\p{sc=Hangul}]{3}/u.test(cell));
    const isPair = (a: Column, b?: Column): boolean =>
      b?.place === a.place + 1 &&
      new Set(a.cells.map((cell, index) => `${cell}\n${b.cells[index]}`)).size > 0.8 * a.cells.length;
    const inEmails = candidates.map((column) => column.shareWithin(this.#emails) > 0.6);
    const start = candidates.findIndex((column, index) => {
      const isHalf =
        !isWhole(column) && isPair(column, candidates[index + 1]) && !isWhole(candidates[index + 1]);
      if (!inEmails.includes(true)) return isWhole(column) || isHalf;
      return inEmails[index] || (inEmails[index + 1] && isHalf);
    });
    const [a, b] =
      start < 0 ? candidates.toSorted((x, y) => y.variety - x.variety).slice(0, 1) : candidates.slice(start);
    if (!a) return;
    const [inA, inB] = [a, b].map((column) => column?.shareWithin(this.#emails) ?? 0);
    if (!isPair(a, b) || (isWhole(a) && inB < 0.6)) this.#give('name', a);
    else {
      // An email holds the whole of the last name more often than of the first.
      this.#give(inA > inB ? 'last' : 'first', a);
      this.#give(inA > inB ? 'first' : 'last', b);
    }
    const rival = candidates.find((column) => this.roles[column.place] === 'ignore' && column.variety > 0.7);
    if (rival) this.doubts.push(`${this.#title(rival)} may hold names too.`);
  }
}

export function rolesOf(
  header: string[],
  body: Table,
  hasPointsRow: boolean,
): { roles: Role[]; doubts: string[] } {
  const assigner = new Assigner(
    header,
    body,
    body.reduce((most, row) => Math.max(most, row.length), header.length),
  );
  assigner.contacts();
  assigner.canvas(hasPointsRow);
  assigner.id();
  assigner.login();
  assigner.names();
  const doubts = assigner.doubts.map((doubt) => doubt.replace(/^c/, 'C'));
  return { roles: assigner.roles, doubts };
}
