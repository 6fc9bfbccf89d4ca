import { BookError } from './files.ts';
import type { Declaration } from './library.ts';

/** One `@time` or `@space` tag: `@time O(n) worst: the target is absent`. */
export interface Claim {
  resource: 'time' | 'space';
  /** What stands inside O( ). */
  bound: string;
  case: string;
  /** The input that brings the case. */
  when: string;
  /** True for a bound that counting steps cannot confirm. */
  isDerived: boolean;
}

const TAG = /^@(time|space) O\((.+?)\)(?: (\w+))?(, derived)?(?:: (.+))?$/;

export function claimsOf({ name, path, tags }: Declaration): Claim[] {
  return tags.map((tag) => {
    const match = TAG.exec(tag);
    if (!match)
      throw new BookError(
        path,
        `${name} has the tag "${tag}". Write it like "@time O(n) worst: the target is absent".`,
      );
    const [, resource, bound, caseName = 'worst', derived, when = ''] = match;
    return {
      resource: resource as Claim['resource'],
      bound,
      case: caseName,
      when,
      isDerived: derived !== undefined,
    };
  });
}
