export function right(
  tickets: number[],
  from = 0,
  to = tickets.length,
): number {
  if (from === to) return from + 1;
  const middle = (from + to) >> 1;
  return tickets[middle] > middle + 1
    ? right(tickets, from, middle)
    : right(tickets, middle + 1, to);
}

export function offByOne(tickets: number[]): number {
  return right(tickets, 0, Math.max(0, tickets.length - 1));
}

export const constant = (): number => 4;

export function tooSlow(tickets: number[]): number {
  let ticket = 1;
  while (tickets[ticket - 1] === ticket) ticket++;
  return ticket;
}
