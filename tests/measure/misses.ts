/** What Measure says of the corpus's entries that it does not get right. */
export const MISSES = {
  // Its worst case needs a crafted order.
  'comb-sort': 'n log n',
  // Negative weights, which the function was not meant for, add states.
  'knapsack-memo-five': 'n³',
  // No input has the variant, or the action with its payload.
  'expr-evaluate-union': 'no class',
  'reducer-normalize': 'no class',
};
