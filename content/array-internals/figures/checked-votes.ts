import { CheckedArray } from 'stepwise-dsa';

export default function setup({ votes }: { votes: number[] }) {
  const tally = new CheckedArray(4);
  const refused: number[] = [];

  function countVotes(): void {
    for (let slip = 0; slip < votes.length; slip++) {
      const vote = votes[slip];
      try {
        tally.set(vote, tally.get(vote) + 1);
      } catch {
        refused.push(vote);
      }
    }
  }

  return { tally, refused, countVotes };
}
