/** What Measure says of the corpus's entries that it does not get right. */
export const MISSES = {
  // Its worst case needs a crafted order.
  'comb-sort': 'n log n',
  // No input has the variant, or the action with its payload.
  'expr-evaluate-union': 'no class',
  'reducer-normalize': 'no class',
};
