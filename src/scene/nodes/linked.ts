import { describeShapes } from '../../drawing/describe.ts';
import type { Shape } from '../../drawing/shapes.ts';
import { hasParts, refOf, sampleStates, stateAt } from '../../engine/trace/contents.ts';
import type { Access } from '../../engine/trace/replay.ts';
import type { Trace } from '../../engine/trace/trace.ts';
import type { Spot } from '../../stepping/stop.ts';
import type { Labels } from '../labels.ts';
import type { Choice, StepPicture } from '../picture.ts';
import { asGraph } from './as-graph.ts';
import { asList } from './as-list.ts';
import { asObjects } from './as-objects.ts';
import { asTree } from './as-tree.ts';
import { Census, type Family } from './census.ts';
import { completed, type NodeSketch } from './leftovers.ts';
import { Marks } from './marks.ts';
import { waitingAt } from './waiting.ts';
import { Web, type Held, type Moment } from './web.ts';

export interface LinkedRequest {
  step: number;
  /** The step of the stop before. */
  previous: number;
  accesses: Access[];
  width: number;
  choices: Record<string, Choice>;
}

const SKETCHES: Record<string, (web: Web) => NodeSketch> = { list: asList, tree: asTree, graph: asGraph };
const TITLES: Record<string, string> = { list: 'linked nodes', objects: 'nodes' };
const MOST_OWNERS = 2000;
const MOST_TOLD = 30;

function formsOf({ shape, isSingle, back, chain }: Family): string[] {
  const others = isSingle ? ['list', ...(back ? [] : ['tree'])] : ['tree', ...(chain ? ['list'] : [])];
  return [...new Set([shape, ...others, 'graph', 'objects'])];
}

/** As a list, a binary tree follows one side, and its other links are extra ones. */
function seenAs(form: string, family: Family): Family {
  if (form !== 'list' || !family.chain) return family;
  return { ...family, shape: 'list', main: [family.chain], back: undefined, isBinary: false, isSingle: true };
}

/** In a recursion one name is in many calls. It points where the innermost has it. */
function withoutShadowed(held: Held[]): Held[] {
  const last = new Map(held.filter(({ isPointer }) => isPointer).map((each) => [each.name, each]));
  return held.map((each) =>
    each.isPointer && last.get(each.name) !== each ? { ...each, isPointer: false } : each,
  );
}

function pictureOf(key: string, title: string, shapes: Shape[], more: Partial<StepPicture>): StepPicture {
  const description = describeShapes(title, shapes);
  const plain = { form: 'objects', forms: ['objects'], isHidden: false, isPinned: false, spots: new Map() };
  return { key, title, description, shapes, ...plain, ...more };
}

/** The variables and links of a picture in words, for readers who cannot see it. */
function tell({ moment: { labels, step }, held }: Web, links: string[]): string {
  const pointers = held.filter(({ isPointer }) => isPointer);
  const variables = (pointers.length > 0 ? pointers : held.filter(({ name }) => name !== ''))
    .slice(0, MOST_TOLD)
    .map(
      ({ id, name, isPointer }) =>
        `${name} ${isPointer ? 'is' : 'holds'} ${labels.inSentence({ ref: id }, step)}`,
    );
  return [variables, links].map((parts) => (parts.length > 0 ? `. ${parts.join(', ')}` : '')).join('');
}

/** Pictures of objects that refer to each other. */
export class Linked {
  readonly #trace: Trace;
  readonly #labels: Labels;
  readonly #census: Census;
  #parts?: Set<number>;

  constructor(trace: Trace, labels: Labels) {
    this.#trace = trace;
    this.#labels = labels;
    this.#census = Census.of(trace);
  }

  /** Whether this object is a node of a list, a tree or a graph of objects, by its kind over the whole run. */
  isNode(id: number): boolean {
    return this.#census.isNode(id);
  }

  /** Whether this collection holds a node's links, so that the picture of the nodes already shows it. */
  isPartOfNode(id: number): boolean {
    this.#parts ??= new Set(
      this.#census.families.flatMap(({ members, fields, isSingle, isBinary }) =>
        (isSingle || isBinary ? [] : members.slice(0, MOST_OWNERS))
          .flatMap((member) => sampleStates(this.#trace, member, 2))
          .flatMap(({ keys = [], values }) => values.filter((_, at) => fields.has(keys[at])).map(refOf)),
      ),
    );
    return this.#parts.has(id) && !this.isNode(id);
  }

  /** A picture for each family of nodes that the roots reach, then boxes and arrows for the other roots. */
  picturesOf(roots: Held[], { step, previous, accesses, width, choices }: LinkedRequest): StepPicture[] {
    const [trace, census, labels] = [this.#trace, this.#census, this.#labels];
    const moment: Moment = {
      trace,
      census,
      labels,
      marks: new Marks(trace, step, previous, accesses),
      step,
      width,
    };
    const held = withoutShadowed(roots.filter(({ id }) => hasParts(stateAt(trace, id, step))));
    const others = held.filter(({ id }) => !census.isNode(id));
    const boxed = others.length > 0 ? asObjects(moment, others, census.isNode) : undefined;
    const waiting = waitingAt(trace, step)
      .filter((id) => census.isNode(id) && stateAt(trace, id, step))
      .map((id) => ({ id, name: '', isPointer: false }));
    const nodes = [...held, ...(boxed?.mentioned ?? []), ...waiting];

    const pictures = new Map<Family, StepPicture>();
    // A picture may mention nodes of another family, which then join the list.
    for (const { id } of nodes) {
      const family = census.familyOf(id);
      if (!family || pictures.has(family)) continue;
      const own = nodes.filter((each) => census.familyOf(each.id) === family);
      pictures.set(family, this.#draw(moment, family, own, choices, nodes));
    }
    const sorted = [...pictures].sort(([a], [b]) => a.index - b.index).map(([, picture]) => picture);
    return boxed
      ? [...sorted, pictureOf('objects', 'objects', boxed.shapes, { spots: boxed.spots })]
      : sorted;
  }

  #draw(
    moment: Moment,
    family: Family,
    held: Held[],
    choices: LinkedRequest['choices'],
    mentioned: Held[],
  ): StepPicture {
    const { census, labels, step } = moment;
    const key = `nodes ${family.index}`;
    const forms = formsOf(family);
    const form = forms.find((each) => each === choices[key]?.form) ?? forms[0];
    const title = `${TITLES[form] ?? form}${family.name && ` (${family.name})`}`;
    if (form === 'objects') {
      const boxed = asObjects(moment, held, (id) => census.isNode(id) && census.familyOf(id) !== family);
      mentioned.push(...boxed.mentioned);
      return pictureOf(key, title, boxed.shapes, { form, forms, spots: boxed.spots });
    }
    const web = new Web(moment, seenAs(form, family), held);
    const sketch = SKETCHES[form](web);
    const spots = new Map<string, Spot>();
    const links: string[] = [];
    const textOf = (ref: number): string => labels.ofStored({ ref }, step);
    for (const [id, box] of sketch.boxes) {
      spots.set(box.key, { object: id, name: labels.inSentence({ ref: id }, step) });
      for (const { field, to } of web.linksFrom(id).slice(0, Math.max(0, MOST_TOLD - links.length)))
        links.push(`${textOf(id)} ${field} ${textOf(to)}`);
      for (const { field, to } of web.foreignLinksFrom(id))
        mentioned.push({ id: to, name: field, isPointer: false });
    }
    const picture = pictureOf(key, title, completed(web, sketch), { form, forms, spots });
    return { ...picture, description: picture.description + tell(web, links) };
  }
}
