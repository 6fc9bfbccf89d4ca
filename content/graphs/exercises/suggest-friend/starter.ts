export function suggestFriend(
  graph: Map<string, string[]>,
  member: string,
): string | null {
  // Stay close to the member.
  return null;
}
