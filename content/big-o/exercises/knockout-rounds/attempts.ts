export function right(players: number, seats: number): number {
  let rounds = 0;
  while (seats ** rounds < players) rounds++;
  return rounds;
}

export const offByOne = (players: number, seats: number): number =>
  right(players + 1, seats);

export const constant = (): number => 2;

export function tooSlow(players: number, seats: number): number {
  let rounds = 0;
  for (let left = players; left > 1; rounds++) {
    let tables = 0;
    for (; left > 0; left -= seats) tables++;
    left = tables;
  }
  return rounds;
}

export function tooSlowAtLargeTables(players: number, seats: number): number {
  let rounds = 0;
  for (let left = players; left > 1; left /= seats, rounds++) {
    while (left % seats !== 0) left++;
  }
  return rounds;
}
