import { BLANK_ENTRY, labelOf, type RosterEntry } from '../roster/entry.ts';
import { contradicts, idIndex, idKey, isSlipFor } from './ids.ts';
import { bestFitting, FIT, fitOf, isSameOrder, mayBeAnother, nameKey, wordsIn } from './names.ts';
import { isOtherAccount, uploaderFit, uploadersIn, type Uploader } from './uploader.ts';

/** All that is known of who a hand-in is from. */
export interface Claim {
  name: string;
  id: string;
  uploader?: Uploader;
}

/** A roster's own entry, or else a new one for someone who is not on it. */
export type Finding =
  { student: RosterEntry; note?: string } | { conflict: string; candidates: RosterEntry[] };

/** The student as they typed themselves. */
export function asTyped({ name, id }: Claim): RosterEntry {
  return { ...BLANK_ENTRY, name, [id.includes('@') ? 'email' : 'id']: id };
}

const listed = (students: RosterEntry[]): string => students.map(labelOf).join(' or ');

/** One claim, weighed against a roster that may be empty. */
class Inquiry {
  readonly #claim: Claim;
  readonly #roster: RosterEntry[];
  readonly #byId: RosterEntry[];
  readonly #byName: RosterEntry[];
  readonly #byUpload: RosterEntry[];

  constructor(claim: Claim, roster: RosterEntry[], byId: RosterEntry[]) {
    this.#claim = claim;
    this.#roster = roster;
    this.#byId = byId;
    const namesakes = roster.filter(({ name }) => name && nameKey(name) === nameKey(claim.name));
    this.#byName =
      namesakes.length > 0 ? namesakes : bestFitting(roster, ({ name }) => fitOf(claim.name, name));
    this.#byUpload = claim.uploader ? uploadersIn(roster, claim.uploader) : [];
  }

  finding(): Finding {
    const narrowed = (some: RosterEntry[], by: RosterEntry[]): RosterEntry[] =>
      some.some((each) => by.includes(each)) ? some.filter((each) => by.includes(each)) : some;
    const [hasId, hasName] = [this.#byId.length > 0, this.#byName.length > 0];
    if (!hasId && !hasName) return this.#stranger();
    const students = narrowed(hasId ? narrowed(this.#byId, this.#byName) : this.#byName, this.#byUpload);
    if (students.length > 1) return this.#conflict(`That fits ${students.length} students on the roster.`);
    const finding = hasId ? this.#withId(students[0]) : this.#withName(students[0]);
    return 'student' in finding ? (this.#wrongUploader(finding.student) ?? finding) : finding;
  }

  #withId(student: RosterEntry): Finding {
    const { name, id } = this.#claim;
    const fit = fitOf(name, student.name);
    const others = this.#byName.filter((each) => each !== student);
    const isVouched = this.#isUploader(student);
    if (!student.name) return { student };
    if (others.length > 0 && !this.#byName.includes(student))
      return this.#conflict(`The id belongs to ${student.name}, and the name to ${listed(others)}.`);
    const neighbors = isVouched ? [] : this.#roster.filter((each) => each !== student && isSlipFor(id, each));
    const rivals = neighbors.filter((each) => fit >= FIT.familyName && fitOf(name, each.name) >= fit);
    const isOtherOrder = rivals.some(
      (each) => isSameOrder(name, each.name) && !isSameOrder(name, student.name),
    );
    if (rivals.length > 0 && fit === FIT.same && !isOtherOrder)
      return { student, note: 'a classmate has the same name and a similar id' };
    if (rivals.length > 0)
      return this.#conflict(`The name also fits ${listed(rivals)}, whose id is one slip away.`, rivals);
    if (fit >= FIT.variant && !mayBeAnother(name, student.name)) return { student };
    if (fit === FIT.unknown && neighbors.length > 0)
      return this.#conflict(
        `The id belongs to ${student.name}, but the name is in another script, and a classmate’s id is one slip away.`,
      );
    // A slip in typing rarely makes someone else's email or login.
    const isHardToMistype = !/^\D{0,3}[\d\s./-]+(@|$)/.test(id);
    const isPlausible =
      fit >= FIT.unknown ||
      (fit === FIT.givenName ? isVouched || isHardToMistype : isVouched && wordsIn(name).length === 1);
    return isPlausible
      ? { student, note: `matched by id; gave the name ${name}` }
      : this.#conflict(`The id belongs to ${student.name}.`);
  }

  #withName(student: RosterEntry): Finding {
    const { name, id, uploader } = this.#claim;
    const isSure =
      this.#isUploader(student) && uploader && uploaderFit(uploader, student.name) !== FIT.variant;
    if (!isSure && mayBeAnother(name, student.name))
      return this.#conflict(
        `The name is only close to ${student.name}, and nobody on the roster has this id.`,
        [asTyped(this.#claim)],
      );
    if (!this.#isUploader(student)) {
      if (contradicts(id, student))
        return this.#conflict(`The name fits ${student.name}, but nobody on the roster has this id.`);
      if (
        fitOf(name, student.name) < FIT.respelled &&
        wordsIn(name).filter((word) => word.length > 1).length < 2
      )
        return this.#conflict('Nobody on the roster has this id, and the name is too short to go by.');
    }
    return { student, note: `matched by name; gave the id ${id}` };
  }

  #stranger(): Finding {
    const { name, id } = this.#claim;
    const [uploader] = this.#byUpload;
    if (
      uploader &&
      this.#isUploader(uploader) &&
      (fitOf(name, uploader.name) >= FIT.unknown || isSlipFor(id, uploader))
    )
      return { student: uploader, note: `matched by the upload; gave the name ${name} and the id ${id}` };
    const near = this.#roster.filter((each) => isSlipFor(id, each) && fitOf(name, each.name) > FIT.none);
    if (!uploader && near.length > 0)
      return this.#conflict(`The id is one slip away from that of ${listed(near)}.`, near);
    const student = asTyped(this.#claim);
    return this.#wrongUploader(student) ?? { student };
  }

  #isUploader(student: RosterEntry): boolean {
    return this.#byUpload.length === 1 && this.#byUpload[0] === student;
  }

  #wrongUploader(student: RosterEntry): Finding | undefined {
    const { name, uploader } = this.#claim;
    if (!uploader || this.#byUpload.includes(student)) return undefined;
    const isKnown = this.#byUpload.length > 0;
    const [listedFit, typedFit] = [student.name, name].map((each) => uploaderFit(uploader, each));
    const fit = listedFit === FIT.unknown ? typedFit : listedFit;
    if (!isKnown && !isOtherAccount(uploader, student)) {
      // Siblings share a family name, so alone it is not enough.
      if (fit >= FIT.variant || uploader.kind === 'login') return undefined;
      if (fit === FIT.unknown)
        return { student, note: `uploaded by ${uploader.label}, a name that could not be compared` };
    }
    const outsider = isKnown
      ? []
      : [
          {
            ...BLANK_ENTRY,
            name: uploader.label,
            canvasId: uploader.kind === 'joined' ? uploader.account : '',
          },
        ];
    const who = isKnown ? listed(this.#byUpload) : uploader.label;
    return this.#conflict(`${who} uploaded ${labelOf(student)}’s file.`, outsider);
  }

  #conflict(conflict: string, more: RosterEntry[] = []): Finding {
    // A newcomer must not take a classmate's id into an export.
    const newcomer = asTyped(this.#byId.length > 0 ? { ...this.#claim, id: '' } : this.#claim);
    const typed = this.#byName.length === 0 ? [newcomer] : [];
    const students = [...this.#byName, ...this.#byId, ...this.#byUpload, ...more, ...typed];
    return { conflict, candidates: [...new Set(students)] };
  }
}

type Finder = (claim: Claim) => Finding;

/** Kept, because the gradebook is worked out again at each change of a score. */
const finders = new WeakMap<RosterEntry[], Finder>();

/** Says whose each hand-in is, or that its name, id and uploader do not agree. */
export function finderFor(roster: RosterEntry[]): Finder {
  const known = finders.get(roster);
  if (known) return known;
  const [withId, findings] = [idIndex(roster), new Map<string, Finding>()];
  const looksLikeId = (text: string): boolean => /\d{3}|@/.test(text) || withId(text).length > 0;
  const find: Finder = (claim) => {
    const isSwapped = looksLikeId(claim.name) && !looksLikeId(claim.id) && idKey(claim.id) !== '';
    const meant = isSwapped ? { ...claim, name: claim.id, id: claim.name } : claim;
    const key = JSON.stringify(claim);
    const finding = findings.get(key) ?? new Inquiry(meant, roster, withId(meant.id)).finding();
    findings.set(key, finding);
    return finding;
  };
  finders.set(roster, find);
  return find;
}
