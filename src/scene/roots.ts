import { remembered } from '../engine/collections.ts';
import { contentsOf, entriesIn, identity, refOf } from '../engine/trace/contents.ts';
import type { Snapshot, Stored, Trace } from '../engine/trace/trace.ts';
import { isObject } from '../engine/values/fields.ts';
import { preview } from '../engine/values/preview.ts';
import type { Survey } from './collections/survey.ts';
import type { Subject } from './collections/view.ts';
import { RecordedFrame } from './frame.ts';
import type { Linked } from './nodes/linked.ts';
import { functionOf, isSameFunction, type Touches } from './touches.ts';

/** What is known of the whole run. */
export interface Knowledge {
  trace: Trace;
  touches: Touches;
  survey: Survey;
  linked: Linked;
}

/** A name for an object that is no collection. */
export interface NamedObject {
  name: string;
  id: number;
  /** False if a nearer call has its own variable of that name. */
  isCurrent: boolean;
}

export interface Roots {
  subjects: (Subject & {
    isCurrent: boolean;
    /** It belongs to a call that the one in view is waiting for. */
    isLater?: boolean;
  })[];
  objects: NamedObject[];
}

const MOST_FRAMES = 16;
const DEEPEST_FIELD = 3;
/** Reached this often, a collection inside a plain object is worth a picture of its own. */
const WELL_USED = 4;

/** The outermost and the innermost call of each function. Those between are in the list of calls. */
function framesInView(trace: Trace, stack: number[], frame: RecordedFrame): RecordedFrame[] {
  const ends = new Map<string, number[]>();
  let [last, key] = [trace.calls[stack[0]], ''];
  for (const id of stack) {
    const call = trace.calls[id];
    if (!key || !isSameFunction(call, last)) [last, key] = [call, functionOf(call)];
    remembered(ends, key, () => [id])[1] = id;
  }
  const ids = [...new Set([...ends.values()].flat())].sort((a, b) => a - b);
  const kept = ids.filter((_, at) => at < MOST_FRAMES / 2 || at >= ids.length - MOST_FRAMES / 2);
  return kept.map((id) => (id === frame.id ? frame : new RecordedFrame(trace, id, frame.step)));
}

/** Whether an object only holds a structure, as a `Stack` holds its array. */
function isWrapper(knowledge: Knowledge, id: number, depth = 0): boolean {
  const { trace, touches, survey, linked } = knowledge;
  const { from } = trace.objects[id];
  return [from[0], from[from.length >> 1], Infinity].some((step) => {
    const contents = contentsOf(trace, { ref: id }, step);
    return contents?.values.slice(0, 24).some((value) => {
      const part = refOf(value);
      if (!contentsOf(trace, value)) return false;
      if (linked.isNode(part)) return true;
      if (survey.profileOf(part)) return contents.name !== '' || touches.usageOf(part).count >= WELL_USED;
      return contents.name !== '' && depth < DEEPEST_FIELD && isWrapper(knowledge, part, depth + 1);
    });
  });
}

const isOnlyMethods = (trace: Trace, { values, name }: Snapshot): boolean =>
  (values.length > 0 || name !== '') && values.every((value) => isObject(value) && !contentsOf(trace, value));

/** Everything that the calls under way can name: their variables, their closures' and the fields of wrappers. */
export function rootsOf(knowledge: Knowledge, stack: number[], frame: RecordedFrame): Roots {
  const { trace, touches, survey, linked } = knowledge;
  const subjects = new Map<string, Roots['subjects'][number]>();
  const objects: NamedObject[] = [];
  const opened = new Set<number>();

  const addSubject = (name: string, value: Stored, isCurrent: boolean, owner: Stored): void => {
    const subject = remembered(subjects, identity(value), () => ({ value, names: [], owner, isCurrent }));
    subject.owner ??= owner;
    if (isCurrent && !subject.isCurrent) Object.assign(subject, { names: [], isCurrent });
    const isSecondPath = name.startsWith('this.') && subject.names.length > 0;
    if (isCurrent === subject.isCurrent && !isSecondPath && !subject.names.includes(name))
      subject.names.push(name);
  };
  const open = (name: string, value: Stored, contents: Snapshot, isCurrent: boolean): void => {
    if (opened.has(refOf(value)) || name.split('.').length > DEEPEST_FIELD) return;
    opened.add(refOf(value));
    for (const [field, part] of entriesIn(contents))
      add(
        /^#?[\p{ID_Continue}$]+$/u.test(String(field))
          ? `${name}.${String(field)}`
          : `${name}[${preview(field, 20)}]`,
        part,
        isCurrent,
        value,
      );
  };
  const add = (name: string, value: Stored, isCurrent: boolean, owner?: Stored): void => {
    if (typeof value === 'string' && value.length > 1 && touches.isSpelledOut(value))
      addSubject(name, value, isCurrent, owner);
    const contents = contentsOf(trace, value, frame.step);
    if (!contents || !isObject(value)) return;
    const id = value.ref;
    if (linked.isNode(id)) objects.push({ name, id, isCurrent });
    else if (survey.profileOf(id)) {
      if (!linked.isPartOfNode(id)) addSubject(name, value, isCurrent, owner);
    } else if (isWrapper(knowledge, id)) open(name, value, contents, isCurrent);
    else if (name !== 'this' && !isOnlyMethods(trace, contents)) objects.push({ name, id, isCurrent });
  };

  const variables = framesInView(trace, stack, frame).flatMap((each) => each.variables);
  const nearest = new Map(variables.map(({ name, scope }) => [name, scope]));
  const seen = new Set<string>();
  for (const { name, value, scope } of variables) {
    if (seen.has(`${scope} ${name}`)) continue;
    seen.add(`${scope} ${name}`);
    const isCurrent = nearest.get(name) === scope;
    add(name, value, isCurrent);
  }
  return { subjects: [...subjects.values()], objects };
}
