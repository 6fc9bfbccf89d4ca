/**
 * The rounds that a knockout of n players takes, when one player goes on from
 * each table of up to `seats`. Throws if a table has fewer than two seats.
 *
 * @time O(log n)
 * @space O(1)
 */
export function knockoutRounds(players: number, seats: number): number {
  if (seats < 2) throw new RangeError('A table needs at least two seats.');
  if (!Number.isInteger(seats) && seats !== Infinity) {
    throw new RangeError(`A table cannot have ${seats} seats.`);
  }
  if (!Number.isInteger(players) || players < 0) {
    throw new RangeError(`There cannot be ${players} players.`);
  }
  let rounds = 0;
  for (let left = players; left > 1; left = Math.ceil(left / seats)) {
    rounds++;
  }
  return rounds;
}
