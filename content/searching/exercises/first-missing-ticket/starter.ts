export function firstMissingTicket(tickets: readonly number[]): number {
  // What can one probe tell you about the gap?
  return 1;
}
