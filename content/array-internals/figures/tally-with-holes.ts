export default function setup({ votes }: { votes: number[] }) {
  // The mistake on show: map skips holes, so no zero is stored.
  const counts = new Array<number>(4).map(() => 0);

  function countVotes(): void {
    for (let slip = 0; slip < votes.length; slip++) {
      const vote = votes[slip];
      // eslint-disable-next-line @typescript-eslint/no-unused-vars -- the moments read it
      const isHole = !(vote in counts);
      counts[vote]++;
    }
  }

  return { counts, countVotes };
}
