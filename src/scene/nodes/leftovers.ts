// A form draws the links that give it its shape. All others are drawn here, or are said to be left out.
import { boundsOf, textOf, type Box, type Shape } from '../../drawing/shapes.ts';
import { groupsOf } from '../../engine/collections.ts';
import { refOf, stateAt } from '../../engine/trace/contents.ts';
import { isDirect, type Link } from './links.ts';
import { Overlay } from './overlay.ts';
import type { Web } from './web.ts';

/** What a form has drawn. */
export interface NodeSketch {
  shapes: Shape[];
  boxes: Map<number, Box>;
  /** The links that it has drawn, implied or elided. */
  covered: Set<Link>;
  /** Words that belong beside a node. */
  tags?: [id: number, text: string][];
  /** How to read it. */
  legend?: string[];
  /** Where a link from a node that is left out comes in. */
  entrance: 'above' | 'left';
}

const MOST_ARROWS = 40;
const MOST_NAMES = 4;

/** What tells a link from the node's others, besides its field. */
export function placeText(link: Link): string {
  const weight = link.weight === undefined || refOf(link.weight) >= 0 ? [] : [textOf(link.weight, 8)];
  return [...(link.name === undefined ? [] : [textOf(link.name, 8)]), ...weight].join(': ');
}

export const linkKey = ({ from, field, key, to, holder }: Link): string =>
  `link ${from} ${field}${from === holder ? '' : ` ${typeof key === 'object' ? '' : String(key)} ${to}`}`;

/** The fields of a node whose collection was too large to record whole. */
function cutFields({ moment: { trace, step }, family }: Web, id: number): string[] {
  const { keys = [], values = [] } = stateAt(trace, id, step) ?? {};
  return keys.filter((field, at) => {
    const state = family.fields.has(field) ? stateAt(trace, refOf(values[at]), step) : undefined;
    return state && state.size > state.values.length / (state.kind === 'map' ? 2 : 1);
  });
}

export function completed(web: Web, sketch: NodeSketch): Shape[] {
  const { shapes, boxes, covered, tags = [], legend = [], entrance } = sketch;
  const { marks, labels, step } = web.moment;
  const overlay = new Overlay(shapes);
  const rest = [...boxes.keys()].flatMap((id) => web.linksFrom(id)).filter((link) => !covered.has(link));
  const arrows = new Set(rest.filter(({ to }) => boxes.has(to)).slice(0, MOST_ARROWS));
  // One sort of extra link, met many times, is named once.
  const fields = new Set([...arrows].map(({ field }) => field));
  const isOnlyLink = (link: Link): boolean => web.isMain(link) && web.family.main.length === 1;
  const isNamedOnce = fields.size === 1 && arrows.size > 2 && [...arrows].every((link) => !web.isMain(link));
  for (const link of arrows) {
    const field = isNamedOnce || (isOnlyLink(link) && !web.family.isOpen) ? '' : link.field;
    const text = `${field} ${isDirect(link) ? '' : placeText(link)}`.trim();
    const [from, to] = [boxes.get(link.from), boxes.get(link.to)] as Box[];
    overlay.arrow(from, to, { key: linkKey(link), tone: marks.ofLink(link) }, text, {
      isCurved: !web.isMain(link) && !web.family.isBinary,
      isTwin: web.linksFrom(link.from).some((other) => other.to === link.to && covered.has(other)),
    });
  }

  for (const [id, box] of boxes) {
    const elided = rest.filter((link) => link.from === id && !arrows.has(link)).map(({ field }) => field);
    const leaving = [...new Set([...elided, ...cutFields(web, id)])];
    const foreign = web.foreignLinksFrom(id);
    const isEntered = web
      .linksInto(id)
      .some((link) => !boxes.has(link.from) && !covered.has(link) && web.isMain(link));
    const texts = [
      ...tags.filter(([each]) => each === id).map(([, text]) => text),
      ...(leaving.length > 0 ? [`${leaving.length > 2 ? '' : leaving.join(', ')}→…`] : []),
      ...[...groupsOf(foreign, ({ field }) => field)].map(
        ([field, [{ to }, ...more]]) =>
          `${field}→${labels.ofStored({ ref: to }, step, 6)}${more.length > 0 ? ', …' : ''}`,
      ),
    ];
    if (isEntered)
      overlay.tag(box, { key: `into ${box.key}`, text: entrance === 'above' ? '…↓' : '…→' }, entrance);
    texts.forEach((text, at) => overlay.tag(box, { key: `tag ${at} ${box.key}`, text }));
  }
  const named = isNamedOnce
    ? [`${web.family.shape === 'list' ? 'curved' : 'extra'} arrows: ${[...fields].join()}`]
    : [];
  return withLegend(overlay.shapes, [
    ...legend,
    ...named,
    ...faceLegend(web, boxes),
    ...absences(web, boxes),
  ]);
}

function faceLegend(web: Web, boxes: Map<number, Box>): string[] {
  const { label, flag, notes } = web.family;
  const { labels, step } = web.moment;
  const standIns = new Set([...boxes.keys()].flatMap((id) => labels.standInOf(id, step) ?? []));
  const hasRing = [...boxes.values()].some(({ look }) => look === 'double');
  return [
    ...(notes.length > 0 ? [`beside each node: ${notes.join(', ')}`] : []),
    ...(standIns.size > 0 ? [`inside, if no ${label.join(' or ')}: ${[...standIns].join(' or ')}`] : []),
    ...(hasRing ? [`double outline: ${flag} is true`] : []),
  ];
}

function absences(web: Web, boxes: Map<number, Box>): string[] {
  const count = web.nodes.filter((id) => !boxes.has(id)).length;
  if (web.isWhole && count === 0) return [];
  const names = web.held.filter(({ id, isPointer }) => isPointer && !boxes.has(id)).map(({ name }) => name);
  const among = names.length > 0 ? `, with ${names.slice(0, MOST_NAMES).join(', ')}` : '';
  return [`… ${web.isWhole ? count : 'many'} more not shown${among}`];
}

export function withLegend(shapes: Shape[], lines: string[]): Shape[] {
  const { left, right, bottom } = boundsOf(shapes);
  const x = (left + right) / 2;
  return [
    ...shapes,
    ...lines.map((text, at): Shape => ({
      kind: 'label',
      key: `legend ${text}`,
      role: 'index',
      text,
      x,
      y: bottom + 8 + at * 15,
    })),
  ];
}
