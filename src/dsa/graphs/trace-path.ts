/**
 * The path that ends at `goal`, given the vertex before each vertex. It starts
 * at the one that has none.
 *
 * @time O(V)
 * @space O(V)
 */
export function tracePathTo(
  cameFrom: ReadonlyMap<string, string>,
  goal: string,
): string[] {
  const path: string[] = [];
  let current: string | undefined = goal;
  while (current !== undefined) {
    path.push(current);
    current = cameFrom.get(current);
  }
  return path.reverse();
}
