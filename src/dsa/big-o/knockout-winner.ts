/**
 * The rating that wins a knockout, in which neighbors play and the higher
 * rating goes on. A player without a neighbor goes on too. Throws if there
 * are no players.
 *
 * @time O(n)
 * @space O(n)
 */
export function knockoutWinner(ratings: readonly number[]): number {
  if (ratings.length === 0) throw new RangeError('There are no players.');
  let players = ratings;
  while (players.length > 1) {
    const winners: number[] = [];
    for (let seat = 0; seat < players.length; seat += 2) {
      const rival = Math.min(seat + 1, players.length - 1);
      winners.push(Math.max(players[seat], players[rival]));
    }
    players = winners;
  }
  return players[0];
}
