// Where the nodes of a list stand. They keep their places while a function rewires them, and line up when it is done.
import { refOf, stateAt, valueIn } from '../../engine/trace/contents.ts';
import { countUpTo, stackAt, statementAt } from '../../engine/trace/replay.ts';
import type { Trace } from '../../engine/trace/trace.ts';
import type { Web } from './web.ts';

const MOST_VERSIONS = 24;

const nextOf = ({ moment, family }: Web, id: number, step: number): number =>
  refOf(valueIn(stateAt(moment.trace, id, step), family.main[0]));

/** The latest steps at which these nodes let go of the node that they led to, the last first. */
function rewirings(web: Web, nodes: Set<number>): number[] {
  const { trace, step } = web.moment;
  const steps = [...nodes].flatMap((id) => {
    const { from } = trace.objects[id];
    const count = countUpTo(from, step);
    return from.slice(Math.max(1, count - MOST_VERSIONS), count).filter((at) => {
      const before = nextOf(web, id, at - 1);
      return before >= 0 && before !== nextOf(web, id, at);
    });
  });
  return steps.sort((a, b) => b - a);
}

/** The call that took a step, or the outermost call of its recursion. */
function operationAt({ steps, calls }: Trace, step: number): number {
  let id = steps.call[step];
  const { name, line, file } = calls[id];
  for (let up; (up = calls[calls[id].caller]) && up.name === name && up.line === line && up.file === file;)
    id = calls[id].caller;
  return id;
}

/** The step whose links decide the order: the last one before the rewiring that is still going on. */
function settledStep(web: Web, nodes: Set<number>): number {
  const { trace, step } = web.moment;
  const [latest, ...earlier] = rewirings(web, nodes);
  if (latest === undefined) return step;
  const operation = operationAt(trace, latest);
  if (!stackAt(trace, step).includes(operation)) return step;
  // The top level of a file never returns, so there it is a loop that holds the nodes still.
  const isTop = trace.calls[operation].name === '' && trace.calls[operation].caller < 0;
  const loopAt = (at: number): number | undefined => (isTop ? statementAt(trace, at)?.loop : 0);
  const loop = loopAt(latest);
  if (loop === undefined || (trace.steps.call[step] === operation && loopAt(step) !== loop)) return step;
  let first = latest;
  for (const at of earlier) {
    if (at < trace.calls[operation].firstStep || loopAt(at) !== loop) break;
    first = at;
  }
  return first - 1;
}

/** The first node that this one will lead to after a step. */
function laterNextOf(web: Web, id: number, step: number): number {
  const { from } = web.moment.trace.objects[id];
  const count = countUpTo(from, step);
  const nexts = from.slice(count, count + MOST_VERSIONS).map((at) => nextOf(web, id, at));
  return nexts.find((next) => next >= 0) ?? -1;
}

/** Every node once, in chains, the oldest chain first. */
export function chainsOf(web: Web, nodes: Set<number>): number[][] {
  const settled = settledStep(web, nodes);
  const ids = [...nodes].sort((a, b) => a - b);
  const next = new Map<number, number>();
  for (const id of ids) {
    // A node that has been dropped since then leaves its neighbors in one chain.
    let after = nextOf(web, id, settled);
    for (let hops = 0; after >= 0 && !nodes.has(after) && settled < web.moment.step && hops < 8; hops++)
      after = nextOf(web, after, settled);
    if (nodes.has(after)) next.set(id, after);
  }
  const ledTo = new Set(next.values());
  const walk = (start: number, placed: Set<number>): number[] => {
    const chain = new Set<number>();
    for (
      let id: number | undefined = start;
      id !== undefined && !chain.has(id) && !placed.has(id);
      id = next.get(id)
    )
      chain.add(id);
    return [...chain];
  };
  // A node that is about to be joined on already stands where it will be.
  for (const id of ids.filter((each) => nextOf(web, each, settled) < 0)) {
    const after = laterNextOf(web, id, settled);
    if (!nodes.has(after) || ledTo.has(after) || walk(after, new Set()).includes(id)) continue;
    next.set(id, after);
    ledTo.add(after);
  }

  const placed = new Set<number>();
  const heads = ids.filter((id) => !ledTo.has(id));
  const lengths = new Map(heads.map((id) => [id, walk(id, placed).length]));
  heads.sort((a, b) => (lengths.get(b) ?? 0) - (lengths.get(a) ?? 0));
  const chains: number[][] = [];
  // With links back, a true first node has none. Any other is on its way in or out, and the list goes first.
  const { back } = web.family;
  const isLoose = (id: number): boolean =>
    back !== undefined && nodes.has(refOf(valueIn(stateAt(web.moment.trace, id, settled), back)));
  const first = web.held[0].id;
  const circle = back && walk(first, placed).some((id) => next.get(id) === first) ? [first] : [];
  for (const start of [...circle, ...heads.filter((id) => !isLoose(id)), ...heads, first, ...ids]) {
    const chain = nodes.has(start) ? walk(start, placed) : [];
    for (const id of chain) placed.add(id);
    if (chain.length > 0) chains.push(chain);
  }
  const ageOf = (chain: number[]): number => Math.min(...chain) + (chain.length === 1 ? 1e9 : 0);
  // Parts of one long list come in its order.
  const isFirst = (chain: number[]): number =>
    Number(nodes.size < web.nodes.length && chain.includes(web.held[0].id));
  return chains.sort((a, b) => isFirst(b) - isFirst(a) || ageOf(a) - ageOf(b));
}
