/**
 * One typed array for each of the named fields of n records.
 *
 * @time O(n × fields)
 * @space O(n × fields)
 */
export function toStructOfArrays(
  records: readonly Record<string, number>[],
  fields: readonly string[],
): Map<string, Float64Array> {
  const arrays = new Map<string, Float64Array>();
  for (const field of fields) {
    const values = new Float64Array(records.length);
    for (let index = 0; index < records.length; index++) {
      if (!Object.hasOwn(records[index], field)) {
        throw new RangeError(`Record ${index} has no ${field}.`);
      }
      values[index] = records[index][field];
    }
    arrays.set(field, values);
  }
  return arrays;
}
