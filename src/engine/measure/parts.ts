import type { Sample } from './fit.ts';
import { classify, highestOf, isAbove, type Growth } from './growth.ts';
import type { ProfiledPoint } from './series.ts';

/** Some of a series' sites, counted together. */
export interface Part {
  sites: number[];
  samples: Sample[];
  /** Of the steps at the largest size. */
  share: number;
  growth?: Growth;
}

/** A smaller part's counts are too few to name a class from. */
const LEAST_SHARE = 0.02;

const SETTLED_SIZE = 256;

export function partOf(points: ProfiledPoint[], sites: number[], count: 'steps' | 'hits' = 'steps'): Part {
  const samples = points.map(({ n, profile }) => ({
    n,
    value: sites.reduce((sum, site) => sum + profile[count][site], 0),
  }));
  const last = points.length - 1;
  return { sites, samples, share: samples[last].value / points[last].steps, growth: classify(samples) };
}

/**
 * Each loop and each costly built-in is a part. Single steps, which come and go with the branches
 * taken, are steadier as one.
 */
export function groupsOf({ profile: { sites, steps, hits } }: ProfiledPoint): number[][] {
  const singles: number[] = [];
  const groups = [singles];
  steps.forEach((spent, site) => {
    if (sites[site].kind !== 'loop' && spent <= 2 * Math.max(1, hits[site])) singles.push(site);
    else if (spent > 0) groups.push([site]);
  });
  return groups;
}

export function partsOf(points: ProfiledPoint[]): Part[] {
  if (points.length === 0) return [];
  return groupsOf(points[points.length - 1])
    .map((sites) => partOf(points, sites))
    .filter(({ share }) => share >= LEAST_SHARE);
}

/** A part that seems to be of a rare class is more likely on its way between two common ones. */
function isCredible(growth: Growth, share: number, whole: Growth | undefined): boolean {
  if (growth.includes('√')) return share > 0.25 && (whole === undefined || !isAbove(growth, whole));
  return !growth.includes('log²') || share > 0.25;
}

/** A total can hide a fast-growing part behind a large slow one, so the parts are classed too. */
export function timeClassOf(points: ProfiledPoint[]): Growth | undefined {
  const whole = classify(points.map(({ n, steps }) => ({ n, value: steps })));
  // At small sizes a part can be steep only because it started late.
  if (whole && points[points.length - 1].n < SETTLED_SIZE) return whole;
  const parts = partsOf(points);
  const known = parts.flatMap(({ growth, share }) =>
    growth && isCredible(growth, share, whole) ? growth : [],
  );
  const highest = highestOf(known);
  if (known.length > 0 && known.length === parts.length) return highest;
  if (whole) return isAbove(highest, whole) ? highest : whole;
  return undefined;
}
