import { withMotion } from '../drawing/changes.ts';
import { describeShapes } from '../drawing/describe.ts';
import { spread } from '../engine/collections.ts';
import { contentsOf, refOf } from '../engine/trace/contents.ts';
import { accessesAt, stackAt } from '../engine/trace/replay.ts';
import type { Trace } from '../engine/trace/trace.ts';
import { CallTrees } from './call-tree.ts';
import { castOf, WEIGHT_OF_CALLS, WEIGHT_OF_NODES, type Member } from './cast.ts';
import { sketch } from './collections/sketch.ts';
import { Survey } from './collections/survey.ts';
import type { View } from './collections/view.ts';
import { RecordedFrame } from './frame.ts';
import { Homes } from './homes.ts';
import { Labels } from './labels.ts';
import { Linked, type LinkedRequest } from './nodes/linked.ts';
import type { Choice, SceneRequest, StepPicture } from './picture.ts';
import { Pointers } from './pointers.ts';
import { rootsOf, type Knowledge, type NamedObject, type Roots } from './roots.ts';
import { Touches } from './touches.ts';

/** Any more are listed as hidden. */
const MOST_PICTURES = 10;
const MOST_PINNED_NODES = 48;

type StepRequest = LinkedRequest & Pick<SceneRequest, 'call'>;

interface WeightedPicture {
  picture: StepPicture;
  weight: number;
}

/** The pictures of a run, at any step. */
export class Scene {
  readonly labels: Labels;
  readonly #knowledge: Knowledge;
  readonly #homes: Homes;
  readonly #callTrees: CallTrees;

  constructor(trace: Trace) {
    this.labels = new Labels(trace);
    const touches = new Touches(trace);
    const linked = new Linked(trace, this.labels);
    this.#homes = new Homes(trace);
    this.#knowledge = {
      trace,
      touches,
      linked,
      survey: new Survey(trace, touches, this.#homes, (id) => linked.isNode(id)),
    };

    this.#callTrees = new CallTrees(trace, this.labels);
  }

  /** In a steady order, the main picture first. */
  picturesAt({
    stop: { step, previous, parts },
    call,
    width,
    choices,
    isStill,
  }: SceneRequest): StepPicture[] {
    const { trace } = this.#knowledge;
    const accesses = parts.flatMap((part) => accessesAt(trace, part));
    const now = this.#entriesAt({ step, previous, accesses, call, width, choices });
    if (isStill) return now.map(({ picture }) => picture);
    const earlier =
      trace.calls[call].firstStep <= previous && call !== trace.steps.call[step]
        ? call
        : trace.steps.call[previous];
    const before =
      previous < 0
        ? []
        : this.#entriesAt({ step: previous, previous, accesses: [], call: earlier, width, choices });
    return now.map(({ picture }) => {
      const old = before.find((entry) => entry.picture.key === picture.key)?.picture;
      return { ...picture, shapes: withMotion(picture, old).shapes };
    });
  }

  #entriesAt(moment: StepRequest): WeightedPicture[] {
    const { trace, touches, survey } = this.#knowledge;
    const { step, call, choices, width } = moment;
    const stack = stackAt(trace, step);
    const frame = new RecordedFrame(trace, call, step);
    const roots = rootsOf(this.#knowledge, stack.slice(0, stack.indexOf(call) + 1 || undefined), frame);
    this.#addPinned(roots, moment, stack);
    const { members, others, holders } = castOf(this.#knowledge, this.#homes, roots, choices, step);
    const pointers = new Pointers(trace, touches, frame, stack);
    const view: View = {
      ...moment,
      trace,
      touches,
      survey,
      labels: this.labels,
      pointers,
      subjects: members,
      holders,
      drawnAt: new Map(),
    };

    const rank = (key: string, weight: number): number => weight + (choices[key]?.isPinned ? 100 : 0);
    const placeOf = ({ value }: Member): number => roots.subjects.findIndex((each) => each.value === value);
    const ordered = members.toSorted(
      (a, b) => rank(b.key, b.weight) - rank(a.key, a.weight) || placeOf(a) - placeOf(b),
    );
    const isHidden = ({ key }: Member, place: number): boolean =>
      choices[key]?.isHidden ?? place >= MOST_PICTURES;
    const calls = this.#callTrees.pictureAt(step, width);
    const entries: WeightedPicture[] = [
      ...ordered.map((member, place) => ({
        picture: this.#pictureOf(view, member, isHidden(member, place)),
        weight: member.weight,
      })),
      ...this.#withPinned(this.#linkedPictures(others, moment), moment).map((picture) => ({
        picture,
        weight: picture.key === 'objects' ? 0 : WEIGHT_OF_NODES,
      })),
      ...(calls ? [{ picture: calls, weight: WEIGHT_OF_CALLS }] : []),
    ];
    return entries
      .map((entry) => ({ ...entry, picture: withChoice(entry.picture, choices[entry.picture.key]) }))
      .sort((a, b) => rank(b.picture.key, b.weight) - rank(a.picture.key, a.weight));
  }

  /** A pinned collection stays when no variable in view holds it. */
  #addPinned({ subjects }: Roots, { choices, step, call }: StepRequest, stack: number[]): void {
    const { trace, survey } = this.#knowledge;
    for (const [key, { isPinned }] of Object.entries(choices)) {
      const id = isPinned ? this.#homes.find(key, step) : undefined;
      if (
        id === undefined ||
        !trace.objects[id] ||
        !contentsOf(trace, { ref: id }, step) ||
        !survey.profileOf(id)
      )
        continue;
      if (subjects.some(({ value }) => refOf(value) >= 0 && this.#homes.keyOf(refOf(value)) === key))
        continue;
      const name =
        this.#homes.nameOf(id) ?? this.#knowledge.touches.usageOf(id).sites[0]?.targetText ?? 'pinned';
      const later = stack.slice(stack.indexOf(call) + 1 || stack.length);
      const isLater = later.some((each) =>
        rootsOf(this.#knowledge, [each], new RecordedFrame(trace, each, step)).subjects.some(
          ({ value }) => refOf(value) === id,
        ),
      );
      subjects.push({ value: { ref: id }, names: [name], isCurrent: false, isLater });
    }
  }

  /** So do pinned nodes. */
  #withPinned(pictures: StepPicture[], moment: StepRequest): StepPicture[] {
    const isMissing = (key: string): boolean =>
      key.startsWith('nodes') &&
      moment.choices[key]?.isPinned === true &&
      !pictures.some((picture) => picture.key === key);
    if (!Object.keys(moment.choices).some(isMissing)) return pictures;
    const nodes = this.#homes.namedBy(moment.step).filter((id) => this.#knowledge.linked.isNode(id));
    const named = spread(nodes, MOST_PINNED_NODES).map((id) => ({ id, name: '', isCurrent: false }));
    return [...pictures, ...this.#linkedPictures(named, moment).filter(({ key }) => isMissing(key))];
  }

  #pictureOf(view: View, member: Member, isHidden: boolean): StepPicture {
    const { key, title, form, forms } = member;
    const blank: StepPicture = {
      key,
      title,
      form,
      forms,
      isHidden,
      isPinned: false,
      description: title,
      shapes: [],
      spots: new Map(),
    };
    if (isHidden) return blank;
    if (form !== 'boxes and arrows') {
      const drawn = sketch(view, member, form);
      return { ...blank, ...drawn, description: describeShapes(title, drawn.shapes) };
    }
    const named = member.names.map((name) => ({ name, id: refOf(member.value), isCurrent: true }));
    const boxes = this.#linkedPictures(named, { ...view, choices: {} }).find(
      (picture) => picture.key === 'objects',
    );
    return { ...blank, ...boxes, key, title, form, forms };
  }

  #linkedPictures(named: NamedObject[], request: LinkedRequest): StepPicture[] {
    const roots = named.map(({ name, id, isCurrent }) => ({ id, name, isPointer: isCurrent }));
    return this.#knowledge.linked.picturesOf(roots, request);
  }
}

function withChoice(
  picture: StepPicture,
  { isHidden = picture.isHidden, isPinned = false }: Choice = {},
): StepPicture {
  return isHidden
    ? { ...picture, isHidden, isPinned, shapes: [], spots: new Map() }
    : { ...picture, isPinned };
}
