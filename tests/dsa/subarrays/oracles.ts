import { range, sum } from '../../support/properties.ts';

/** Every subarray, by its end and then by its start. */
export const subarraysOf = (items) =>
  range(items.length).flatMap((to) =>
    range(to + 1).map((from) => {
      const part = items.slice(from, to + 1);
      return { from, to, part, sum: sum(part) };
    }),
  );
