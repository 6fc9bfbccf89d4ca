import type { Node } from '@babel/types';
import { onlyPrints, ownNameOf, type Calls } from './calls.ts';
import type { Candidate } from './candidates.ts';
import { isStructure } from './plan.ts';
import type { SourceFile } from './source-file.ts';
import { contains, pathOf, walk } from './tree.ts';

const BUILDER =
  /^(build|make|create|generate|gen|rand|random|from|init|parse|new|to|deserialize)(?![a-z])|^(arr|array|list|values)(To|2)|From(Array|List|Values|Edges)|Of$/;
const DISPLAY =
  /^(print|show|display|log|dump|format|render|draw|stringify|pretty|describe|report)(?![a-z])|(^t|T|2)o?(Arr|Array|String|Str|Text|Values)$|^(isSorted|.*[eE]quals?|same.*|values|valuesOf)$/;
const TRAVERSAL = /^(get)?(in|pre|post|level)_?order|^(serialize|traverse|collect)/i;

const requiredOf = ({ subject }: Candidate): number =>
  subject.parameters.filter(({ isOptional }) => !isOptional).length;

/** Puts what the file is about first. Ties keep their order. */
export function rank(candidates: Candidate[], calls: Calls, entry: SourceFile): Candidate[] {
  const callers = new Map(
    candidates.map((candidate) => [
      candidate,
      candidates.filter(
        (other) =>
          calls.uses(other).includes(candidate) &&
          !calls.drivers.has(other) &&
          !calls.reachedFrom(candidate).includes(other),
      ),
    ]),
  );
  const support = supportIn(candidates, calls);
  const isSupport = (candidate: Candidate): boolean => {
    const users = callers.get(candidate) ?? [];
    const servesSupport = users.length > 0 && !calls.called.has(candidate) && users.every(isSupport);
    return support.has(candidate) || servesSupport;
  };
  const sizes = new Map(candidates.map((candidate) => [candidate, sizeOf(calls.reachedFrom(candidate))]));
  const merits = (candidate: Candidate): number[] => [
    ...[
      !calls.drivers.has(candidate),
      !isSupport(candidate),
      candidate.exportedAs.length > 0,
      calls.called.has(candidate),
      !callers.get(candidate)?.some((caller) => isSupport(candidate) || !isSupport(caller)),
      !BUILDER.test(ownNameOf(candidate)) && !DISPLAY.test(ownNameOf(candidate)),
      candidate.file === entry,
    ].map(Number),
    // Versions of one solution count as equally large, so that the first of them leads.
    Math.max(
      ...candidates.filter((other) => areVersions(candidate, other)).map((other) => sizes.get(other) ?? 0),
    ),
  ];
  const scored = candidates.map((candidate) => ({ candidate, score: merits(candidate) }));
  scored.sort((a, b) => b.score.map((merit, index) => merit - a.score[index]).find(Boolean) ?? 0);
  return scored.map(({ candidate }) => candidate);
}

/** Those that only make another's input, or show or test its result. */
function supportIn(candidates: Candidate[], { flows, printed, drivers }: Calls): Set<Candidate> {
  const feedersOf = (candidate: Candidate): Candidate[] =>
    flows.flatMap(({ from, to }) => (to === candidate ? from : []));
  const isBuilder = (candidate: Candidate): boolean => BUILDER.test(ownNameOf(candidate));
  const displays = candidates.filter((candidate) => {
    if (isStructure(candidate.subject)) return false;
    const name = ownNameOf(candidate);
    const feeders = feedersOf(candidate);
    if (DISPLAY.test(name)) return feeders.length > 0 || onlyPrints(candidate);
    // What follows the real work only shows it, but what follows a builder is the work.
    if (TRAVERSAL.test(name)) return feeders.some((feeder) => !isBuilder(feeder) || requiredOf(feeder) > 1);
    return (
      requiredOf(candidate) === 1 &&
      feeders.length > 0 &&
      feeders.every((feeder) => !isBuilder(feeder) && feedersOf(feeder).length > 0)
    );
  });
  const feeders = candidates.filter((candidate) => {
    const feeds = flows.some(
      ({ from, to }) => from === candidate && !displays.includes(to) && !drivers.has(to),
    );
    return feeds
      ? isBuilder(candidate) || !printed.has(candidate)
      : isBuilder(candidate) && isRandom(candidate);
  });
  return new Set([...displays, ...feeders]);
}

function isRandom({ nodes }: Candidate): boolean {
  return nodes.some((root) => contains(root, (node) => pathOf(node).join('.') === 'Math.random'));
}

function areVersions(a: Candidate, b: Candidate): boolean {
  if (a === b) return true;
  if (isStructure(a.subject) || isStructure(b.subject)) return false;
  const [first, second] = [a, b].map(({ subject }) =>
    subject.parameters
      .filter((each) => !each.isOptional)
      .map(({ name }) => name)
      .join(),
  );
  const [shorter, longer] = [a, b]
    .map((each) => ownNameOf(each).toLowerCase())
    .sort((x, y) => x.length - y.length);
  const stemOf = (candidate: Candidate): string => ownNameOf(candidate).split(/(?=[A-Z_\d])/)[0];
  return first === second && (longer.includes(shorter) || stemOf(a) === stemOf(b) || requiredOf(a) > 1);
}

function sizeOf(candidates: Candidate[]): number {
  const parts = new Set<Node>();
  for (const root of candidates.flatMap(({ nodes }) => nodes)) {
    walk(root, (node) => {
      if (/(Statement|Expression)$/.test(node.type)) parts.add(node);
    });
  }
  return parts.size;
}
