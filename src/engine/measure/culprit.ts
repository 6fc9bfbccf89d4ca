import type { Place } from '../problem.ts';
import { shortName } from '../program.ts';
import { ruleFor } from '../runtime/built-ins.ts';
import { highestOf, isAbove, type Growth } from './growth.ts';
import { partOf, partsOf, type Part } from './parts.ts';
import type { LineCost } from './report.ts';
import type { ProfiledSeries } from './series.ts';
import type { PlacedSite, Profile } from './tally.ts';

/** The reader's own site that a step is put down to. */
const blamed = (sites: PlacedSite[], site: number): PlacedSite => sites[sites[site].calledFrom ?? site];

const isBulk = ({ steps, hits }: Profile, site: number): boolean => steps[site] > 2 * Math.max(1, hits[site]);
const isSingleStep = (profile: Profile, site: number): boolean =>
  profile.sites[site].builtIn !== undefined && profile.sites[site].kind === 'call' && !isBulk(profile, site);

const isRecursive = ({ name, owner }: PlacedSite): boolean => name !== '' && shortName(owner) === name;

/** The costliest first. */
const usedSitesOf = ({ sites, steps }: Profile): number[] =>
  [...steps.keys()]
    .filter((site) => steps[site] > 0 && blamed(sites, site).file)
    .sort((a, b) => steps[b] - steps[a]);

const amountOf = (growth: Growth): string => (growth === 'exponential' ? 'exponentially many' : growth);

/** The share and the growth of each line that took a step. */
export function lineCostsOf({ points }: ProfiledSeries, culprit?: Partial<Place>): LineCost[] {
  const last = points.at(-1);
  if (!last) return [];
  const { sites } = last.profile;
  const used = usedSitesOf(last.profile);
  const byLine = Map.groupBy(used, (site) => `${blamed(sites, site).line} ${blamed(sites, site).file}`);
  return [...byLine.values()]
    .map((group) => {
      const { file, line } = blamed(sites, group[0]);
      const { share, growth } = partOf(points, group);
      return { file, line, share, growth, isCulprit: file === culprit?.file && line === culprit.line };
    })
    .sort((a, b) => a.file.localeCompare(b.file) || a.line - b.line);
}

export interface Culprit extends Place {
  /** Code in it is between backticks. */
  sentence: string;
}

/** Where the steps go, unless they do not grow. `homeFile` is the one file that needs no naming. */
export function culpritOf({ points, time }: ProfiledSeries, homeFile: string): Culprit | undefined {
  const parts = partsOf(points);
  if (time === '1' || parts.length === 0) return undefined;
  const { profile } = points[points.length - 1];
  const { sites, steps } = profile;
  // A lookup or a push is never the cause: the loop or the recursion around it is.
  const weightOf = (site: number): number =>
    steps[site] * (site === 0 || isSingleStep(profile, site) ? 0.01 : 1);
  const siteOf = (each: Part): number => each.sites.reduce((a, b) => (weightOf(b) > weightOf(a) ? b : a));
  const leading = parts.filter(({ growth }) => growth === time);
  const part = (leading.length > 0 ? leading : parts).reduce((a, b) =>
    weightOf(siteOf(b)) > weightOf(siteOf(a)) ? b : a,
  );
  // Whatever each call does, it is their number that explodes.
  const site =
    (time === 'exponential' ? usedSitesOf(profile).find((each) => isRecursive(sites[each])) : undefined) ??
    siteOf(part);
  const { file, line } = blamed(sites, site);
  if (!file) return undefined;
  const place = `Line ${line}${file === homeFile ? '' : ` of ${file.split('/').at(-1)}`}`;
  const cost =
    time === 'exponential'
      ? 'takes exponentially many steps'
      : time
        ? `costs ${time}`
        : `takes ${Math.round(100 * part.share)}% of the steps`;
  const turns = partOf(points, [site], 'hits').growth;
  const others = parts.filter((each) => each !== part).map(({ growth }) => growth);
  const rest =
    others.length > 0 && others.every((each) => each !== undefined) ? highestOf(others) : undefined;
  const isBuiltIn = sites[site].kind !== 'loop' && part.sites.length === 1;
  const without =
    isBuiltIn && time && rest && rest !== '1' && isAbove(time, rest) ? ` The rest costs ${rest}.` : '';
  return { file, line, sentence: `${place} ${cost}: ${deedOf(profile, site, time, turns)}.${without}` };
}

function deedOf(profile: Profile, index: number, time?: Growth, turns?: Growth): string {
  const { sites } = profile;
  const site = sites[index];
  const own = blamed(sites, index);
  if (own !== site) return `the work is done inside \`${own.name || site.owner}\``;
  const often =
    turns === '1'
      ? ''
      : turns
        ? ` on each of ${amountOf(turns)} ${site.nesting > 0 ? 'turns' : 'calls'}`
        : ' again and again';
  const times = time ? `${amountOf(time)} times` : 'ever more often';
  const { kind, name, builtIn, nesting } = site;
  if (kind === 'loop') return `this loop turns ${times}${nesting > 0 ? ' in all' : ''}`;
  if (kind === 'keys') return `\`${name}\` lists every key${often}`;
  if (kind === 'bigint') return `arithmetic on a \`${name}\` takes longer as the number gets longer`;
  if (kind === 'copy')
    return `${name === '...' ? 'the spread `...` copies every item' : `\`${name}\` makes every cell`}${often}`;
  if (name.startsWith('new ') && builtIn && isBulk(profile, index))
    return `\`${name}\` takes in every item${often}`;
  const does = builtIn && ruleFor(builtIn)?.does;
  if (does && isBulk(profile, index)) return `\`${ruleFor(name) ? name : builtIn}\` ${does}${often}`;
  if (!name) return `this call is made ${times}`;
  if (isRecursive(site)) return `\`${name}\` calls itself ${times}`;
  return isBulk(profile, index)
    ? `\`${name}\` goes through the items${often}`
    : `\`${name}\` is called ${times}`;
}

/** Where the new cells are likely to come from. Stores are not counted by line, so it says where to look. */
export function spaceCulpritOf({ points }: ProfiledSeries): Culprit | undefined {
  const { cells, depth, profile } = points[points.length - 1];
  const { sites } = profile;
  const makesCells = ({ kind, name, builtIn = '' }: PlacedSite): boolean =>
    kind === 'copy' ||
    kind === 'bigint' ||
    name.startsWith('new ') ||
    /^(push|unshift|set|add|map|filter|split|join|to[A-Z]\w+)$/.test(builtIn) ||
    ruleFor(builtIn)?.does === ruleFor('slice')?.does;
  const used = usedSitesOf(profile);
  const named = used.find((site) => (depth > cells ? isRecursive : makesCells)(sites[site]));
  if (used.length === 0) return undefined;
  const { file, line, name } = blamed(sites, named ?? used[0]);
  const what = named === undefined ? 'what is stored around' : `\`${name}\` on`;
  const sentence =
    depth > cells
      ? `Calls pile up on line ${line}, each waiting for the next.`
      : `Look at ${what} line ${line}.`;
  return { file, line, sentence };
}
