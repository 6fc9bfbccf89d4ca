import { Families } from '../inputs/families.ts';
import { Random } from '../random.ts';
import { highestOf, isAbove, slopeOf, type Growth } from './growth.ts';
import { partOf, partsOf } from './parts.ts';
import type { Candidate } from './search.ts';
import { pointOf, runAt, type ProfiledPoint, type ProfiledSeries } from './series.ts';
import type { Session } from './session.ts';
import { attemptOf, type Workload } from './workload.ts';

/** A product of one class for each dimension. */
type Term = Growth[];

const MOST_DIMENSIONS = 3;
const MOST_STEPS = 300_000;
const SMALL = 8;

/** The counts as one size grows and the others stay. */
async function growingAlone(
  session: Session,
  workload: Workload,
  { picks }: Candidate,
  sizesAt: (n: number) => Record<string, number>,
  sizes: number[],
): Promise<ProfiledPoint[]> {
  const attempt = attemptOf(session, workload, sizesAt);
  const points: ProfiledPoint[] = [];
  for (const n of sizes) {
    const run = await runAt(
      n,
      0,
      (size, random, budget) => attempt(size, new Families(random, picks), budget),
      { ...workload.budget, space: false },
    );
    if (run.problem) return [];
    points.push(pointOf(n, [run]));
  }
  return points;
}

function spellTerm(term: Term, dimensions: string[]): string {
  const factors = term.flatMap((growth, at) =>
    growth === '1' ? [] : growth.replace(/\bn\b|n(?=[²³⁴√])/g, () => dimensions[at]),
  );
  return factors.sort((a, b) => Number(a.startsWith('log')) - Number(b.startsWith('log'))).join(' × ');
}

/** Such as `O(prices × budget)`. Undefined unless two sizes matter and it agrees with the class that was found. */
export async function boundOf(
  session: Session,
  workload: Workload,
  candidate: Candidate,
  { points, time }: ProfiledSeries,
): Promise<string | undefined> {
  const { dimensions } = workload.prepare(
    await session.load(),
    4,
    new Families(new Random(1), candidate.picks),
  );
  if (!time || time === 'exponential' || dimensions.length < 2 || dimensions.length > MOST_DIMENSIONS)
    return undefined;
  const sizes = points
    .filter(({ n, steps }) => steps <= MOST_STEPS && n <= 1024 && Number.isInteger(Math.log2(n)))
    .map(({ n }) => n);
  if (sizes.length < 5) return undefined;
  const largest = sizes[sizes.length - 1];
  const parts = partsOf(points).filter(({ growth }) => growth !== undefined);
  const terms = parts.map((): Term => []);
  for (const dimension of dimensions) {
    // A window cannot outgrow its array, so the others are held both large and small.
    const held = (size: number) => (n: number) =>
      Object.fromEntries(dimensions.map((each) => [each, each === dimension ? n : size]));
    const runs = [
      await growingAlone(session, workload, candidate, held(largest), sizes.slice(0, -1)),
      await growingAlone(session, workload, candidate, held(SMALL), sizes),
    ];
    parts.forEach(({ sites }, at) => {
      const [large, small] = runs.map((each) => (each.length > 0 ? partOf(each, sites).growth : undefined));
      // Below the others, one size can bound two loops and so look squared.
      const classes = [small, large && isAbove(large, 'n log n') ? undefined : large].filter(
        (each) => each !== undefined,
      );
      if (classes.length > 0) terms[at].push(highestOf(classes));
    });
  }
  if (
    terms.length === 0 ||
    terms.some((term) => term.length < dimensions.length || term.includes('exponential'))
  )
    return undefined;
  const slopeTogether = (term: Term): number => term.reduce((sum, growth) => sum + slopeOf(growth), 0);
  if (Math.abs(Math.max(...terms.map(slopeTogether)) - slopeOf(time)) > 0.02) return undefined;
  const covers = (a: Term, b: Term): boolean => a.every((growth, at) => slopeOf(growth) >= slopeOf(b[at]));
  const kept = terms.filter(
    (term, at) => !terms.some((other, index) => covers(other, term) && (index < at || !covers(term, other))),
  );
  if (dimensions.filter((_, at) => kept.some((term) => term[at] !== '1')).length < 2) return undefined;
  const firstOf = (term: Term): number => term.findIndex((growth) => growth !== '1');
  return `O(${kept
    .sort((a, b) => firstOf(a) - firstOf(b))
    .map((term) => spellTerm(term, dimensions))
    .join(' + ')})`;
}
