import { labelWidth, textOf, widthFor, type Box } from '../../drawing/shapes.ts';
import { drawForest, NODE, type Branch } from '../../drawing/tree.ts';
import { refOf, stateAt, valueIn } from '../../engine/trace/contents.ts';
import { namesSides } from './anatomy.ts';
import { placeText, type NodeSketch } from './leftovers.ts';
import { isDirect, type Link } from './links.ts';
import { forestOf, type Tie } from './spanning.ts';
import { partOf } from './tree-part.ts';
import { nodeKey, type Web } from './web.ts';

/** A picture may be this much wider than its room, and shrink to fit. */
const STRETCH = 1.15;

export function asTree(web: Web): NodeSketch {
  const { trace, labels, marks, step, width } = web.moment;
  const { main, back, sentinel, isBinary, isOpen, isKeyed, shape } = web.family;

  // With one link each, nodes can only make a tree by sharing the node that they lead to.
  const pointsUp = !isOpen && shape !== 'graph' && web.family.isSingle;
  const forest = forestOf(web, pointsUp);
  const looks = web.nodes.slice(0, 20).map((id) => web.appearanceOf(id));
  const widest = Math.max(
    widthFor(
      looks.map(({ text }) => text),
      NODE,
    ),
    ...looks.map(({ note = '' }) => labelWidth(note)),
  );
  const column = (isBinary ? widest / 2 + 2 : widest + 3) / STRETCH;
  const shown = partOf(web, forest, Math.max(6, Math.floor(width / column)));
  const covered = new Set<Link>();
  const tags: [number, string][] = [];
  const hasBack = back !== undefined && !pointsUp;

  const nameOf = (link: Link): string => {
    if (isDirect(link)) return isBinary || pointsUp ? '' : textOf(link.field, 8);
    return `${main.length > 1 ? link.field : ''} ${placeText(link)}`.trim();
  };
  const implyBack = ({ parent, child }: Tie): void => {
    const link = web.linksFrom(child).find((each) => each.field === back && isDirect(each));
    const value = valueIn(stateAt(trace, child, step), back as string);
    if (link?.to === parent && marks.ofLink(link) !== 'look') covered.add(link);
    else if (!link) tags.push([child, `${back}: ${refOf(value) < 0 ? String(value) : '…'}`]);
  };
  const implySentinel = (id: number): void => {
    const links = web.linksFrom(id);
    for (const link of links)
      if (link.to === sentinel && (link.field !== back || !forest.ties.has(id))) covered.add(link);
    for (const field of main.filter((each) => links.every((link) => link.field !== each)))
      tags.push([id, `${field}: ${String(valueIn(stateAt(trace, id, step), field))}`]);
  };
  const stubOf = (id: number, ties: Tie[]): Branch => {
    for (const { link } of ties) covered.add(link);
    const key = `more ${isBinary ? ties[0].link.field : ''} ${nodeKey(id)}`;
    return { key, text: '…', children: [], isBinary, isStub: true, pointsUp };
  };
  const branchOf = (id: number, tie?: Tie): Branch => {
    const look = web.appearanceOf(id);
    const name = tie ? nameOf(tie.link) : '';
    if (tie) covered.add(tie.link);
    if (tie && hasBack) implyBack(tie);
    if (sentinel !== undefined && id !== sentinel) implySentinel(id);
    else for (const link of web.linksFrom(id)) if (link.to === sentinel) covered.add(link);
    const ties = (forest.below.get(id) ?? []).toSorted(orderOf(web, pointsUp));
    const hidden = ties.filter(({ child }) => !shown.has(child));
    const children = isBinary
      ? main.map((field) => {
          const side = ties.find(({ link }) => link.field === field);
          return side && (shown.has(side.child) ? branchOf(side.child, side) : stubOf(id, [side]));
        })
      : [
          ...ties.filter(({ child }) => shown.has(child)).map((each) => branchOf(each.child, each)),
          ...(hidden.length > 0 ? [stubOf(id, hidden)] : []),
        ];
    // A trie's nodes hold no text: the letter that leads there names them.
    const text = look.text || (isKeyed ? name : '');
    const edge = name === text ? undefined : name;
    return { ...look, text, edge, edgeTone: tie && marks.ofLink(tie.link), pointsUp, isBinary, children };
  };

  const oldest = (id: number): number =>
    Math.min(
      id === sentinel ? Infinity : id,
      ...(forest.below.get(id) ?? [])
        .filter(({ child }) => shown.has(child))
        .map(({ child }) => oldest(child)),
    );
  const tops = [...shown].filter((id) => !shown.has(forest.ties.get(id)?.parent ?? -1));
  const roots = tops.sort((a, b) => oldest(a) - oldest(b)).map((id) => branchOf(id));
  const sentinelName = (): string =>
    web.held.find(({ id, isPointer }) => id === sentinel && isPointer)?.name ??
    labels.inSentence({ ref: sentinel as number }, step);
  const shapes = drawForest(roots, width);
  const byKey = new Map(shapes.map((each) => [each.key, each]));
  const boxes = new Map([...shown].map((id) => [id, byKey.get(nodeKey(id)) as Box]));
  const legend = [
    ...(sentinel === undefined ? [] : [`a missing link leads to ${sentinelName()}`]),
    ...(isBinary && !namesSides(main) ? [`left: ${main[0]}, right: ${main[1]}`] : []),
    ...(hasBack ? [`${back} leads to the parent, unless shown`] : []),
  ];
  return { shapes, boxes, covered, tags, legend, entrance: 'above' };
}

/** A trie's children are in alphabetical order, whichever was added first. */
function orderOf({ family }: Web, pointsUp: boolean): (a: Tie, b: Tie) => number {
  const letterOf = ({ link }: Tie): string => (family.isOpen ? link.field : (link.name ?? ''));
  if (pointsUp) return (a, b) => a.child - b.child;
  return (a, b) => {
    const [first, second] = [letterOf(a), letterOf(b)];
    return first.length === 1 && second.length === 1 ? first.charCodeAt(0) - second.charCodeAt(0) : 0;
  };
}
