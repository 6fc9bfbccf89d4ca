import { sampleOf } from '../../engine/collections.ts';
import { birthOf, entriesIn, refOf, sampleStates } from '../../engine/trace/contents.ts';
import type { Stored, Trace } from '../../engine/trace/trace.ts';
import type { Anatomy } from './anatomy.ts';

/** How one field behaves among the objects of a kind. */
export interface Trait {
  field: string;
  /** Whether it is not the same in all of them all the time. */
  differs: boolean;
  /** Whether it changes in an object after it was given a value. */
  changes: boolean;
  /** Whether two of them ever hold the same. */
  repeats: boolean;
  isFlag: boolean;
  holdsObjects: boolean;
  /** The share of the objects in which it ever holds something. */
  filled: number;
}

/** Which of a node's fields are shown, and where. */
export interface Face {
  /** Inside the node: those of these that hold something. */
  label: string[];
  /** A double ring shows that this one is true. */
  flag?: string;
  notes: string[];
}

const MOST_MEMBERS = 60;
const MOST_STATES = 8;
const MOST_FIELDS = 40;
const MOST_NOTES = 3;
/** Among fields that could all name a node, these come first. */
const USUAL_LABELS = ['key', 'keys', 'name', 'label', 'value', 'val', 'data', 'item', 'id'];

export function traitsOf(trace: Trace, members: number[]): Trait[] {
  const sample = sampleOf(members, MOST_MEMBERS);
  const seen = new Map<string, Map<number, Set<Stored>>>();
  const objectFields = new Set<string>();
  for (const id of sample) {
    for (const state of sampleStates(trace, id, MOST_STATES)) {
      for (const [key, value] of entriesIn(state, MOST_FIELDS)) {
        const [field, ref] = [String(key), refOf(value)];
        if (birthOf(trace, ref)?.kind === 'function') continue;
        const byMember = seen.get(field) ?? new Map<number, Set<Stored>>();
        seen.set(field, byMember);
        if (ref >= 0) objectFields.add(field);
        if (value !== undefined && value !== null)
          byMember.set(id, (byMember.get(id) ?? new Set<Stored>()).add(ref >= 0 ? `\0${ref}` : value));
      }
    }
  }
  return [...seen].map(([field, byMember]) => {
    const values = new Set([...byMember.values()].flatMap((each) => [...each]));
    return {
      field,
      differs: values.size > 1 || (values.size === 1 && byMember.size < sample.length),
      changes: [...byMember.values()].some(({ size }) => size > 1),
      repeats: values.size < byMember.size,
      isFlag: values.size > 0 && [...values].every((value) => typeof value === 'boolean'),
      holdsObjects: objectFields.has(field),
      filled: byMember.size / sample.length,
    };
  });
}

export function faceOf(traits: Trait[], { fields, isKeyed, isOpen }: Anatomy): Face {
  const data = traits.filter(
    ({ field, filled, holdsObjects }) => filled > 0 && !fields.has(field) && !(isOpen && holdsObjects),
  );
  const usual = ({ field }: Trait): number => USUAL_LABELS.indexOf(field.replace(/^[#_]+/, ''));
  const cost = (trait: Trait): number =>
    (trait.differs ? 0 : 40) +
    (trait.filled < 0.5 ? 20 : 0) +
    (usual(trait) >= 0 ? usual(trait) : 10 + Number(trait.changes) + 2 * Number(trait.holdsObjects));
  // In a trie the key that leads to a node names it, unless it carries a name of its own.
  const names = data
    .filter((trait) => !trait.isFlag && (!isKeyed || (trait.differs && !trait.changes && trait.filled > 0.7)))
    .sort((a, b) => cost(a) - cost(b));
  // Kinds of one family may keep their values in different fields, as operators and numbers do.
  let covered = 0;
  const label = names.filter(({ filled }) => covered + filled < 1.01 && (covered += filled) > 0);
  // A range or a position takes two numbers to tell.
  const isCoordinate = (trait?: Trait): boolean =>
    trait !== undefined &&
    usual(trait) < 0 &&
    trait.differs &&
    !trait.changes &&
    trait.filled === 1 &&
    !trait.holdsObjects;
  if (isCoordinate(names[0]) && names[0].repeats && isCoordinate(names[1])) label.push(names[1]);
  const others = data.filter((trait) => trait.differs && !label.includes(trait));
  const flag = others.find(({ isFlag }) => isFlag);
  const notes = others.filter((trait) => trait !== flag).slice(0, MOST_NOTES);
  return {
    label: label.map(({ field }) => field),
    flag: flag?.field,
    notes: notes.map(({ field }) => field),
  };
}
