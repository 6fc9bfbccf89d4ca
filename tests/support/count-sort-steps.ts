/** Sorts a watched copy. A comparison converts two items to numbers, and a swap writes two cells. */
export function countSortSteps(sort, values) {
  let conversions = 0;
  let writes = 0;
  const items = values.map((value) => ({ valueOf: () => (conversions++, value) }));
  sort(new Proxy(items, { set: (array, key, item) => (writes++, Reflect.set(array, key, item)) }));
  return { comparisons: conversions / 2, swaps: writes / 2 };
}
