import { shortName } from '../program.ts';
import { ruleFor } from '../runtime/built-ins.ts';
import { slopeOf, type Growth } from './growth.ts';
import type { Search } from './search.ts';
import type { Session } from './session.ts';
import type { PlacedSite } from './tally.ts';

/**
 * The loops and costly calls that no input reached, in functions that some input entered, and that
 * could cost more than was found. An unreached `return` or `throw` cannot.
 */
export function unreachedOf(
  { meter, program }: Session,
  { reached, entered }: Search,
  subject: string,
  found: Growth,
): PlacedSite[] {
  if (found === 'exponential') return [];
  const numbered = [...meter.tally.sitesOf(program)];
  const sites = numbered.map(([, site]) => site);
  const met = numbered.flatMap(([number, site]) => (reached.has(number) ? site : []));
  const byOwner = Map.groupBy(
    sites.filter(({ owner, isReport }) => owner && !isReport),
    ({ owner }) => shortName(owner),
  );
  const powers = new Map<string, number>();
  /** The most nested loops that a call of this function can set going. */
  const powerOfFunction = (name: string): number => {
    if (!powers.has(name)) {
      powers.set(name, Infinity);
      powers.set(
        name,
        Math.max(0, ...(byOwner.get(name) ?? []).map((site) => site.nesting + ownPowerOf(site))),
      );
    }
    return powers.get(name) as number;
  };
  const ownPowerOf = ({ kind, name, owner }: PlacedSite): number => {
    if (kind !== 'call') return Number(kind === 'loop');
    const rule = ruleFor(name);
    // A method that passes a call on to a built-in of the same name is not recursive.
    if (rule && (!byOwner.has(name) || shortName(owner) === name)) return Number(rule.does !== undefined);
    return powerOfFunction(name);
  };
  const isCalled = (name: string): boolean =>
    met.some((site) => site.name === name && shortName(site.owner) !== '');
  return sites.filter((site) => {
    const owner = shortName(site.owner);
    if (
      met.includes(site) ||
      site.isReport ||
      entered[site.owner] !== site.ownerLine ||
      ownPowerOf(site) === 0
    )
      return false;
    // How often any other function is called is not known here.
    const isOutermost = owner === shortName(subject) && !isCalled(owner);
    const power = site.nesting + ownPowerOf(site) + Number(!isOutermost);
    return power > slopeOf(found) + 0.01;
  });
}
