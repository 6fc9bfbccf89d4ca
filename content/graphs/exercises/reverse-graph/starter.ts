export function reverseGraph(
  graph: Map<string, string[]>,
): Map<string, string[]> {
  // Turn every arrow around.
  return new Map();
}
