export function knockoutRounds(players: number, seats: number): number {
  // How many players are left after one round?
  return 0;
}
