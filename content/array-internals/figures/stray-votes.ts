export default function setup({ votes }: { votes: number[] }) {
  const plain = [0, 0, 0, 0];
  const typed = new Int32Array(4);

  function countVotes(): void {
    for (let slip = 0; slip < votes.length; slip++) {
      const vote = votes[slip];
      plain[vote]++;
      typed[vote]++;
    }
  }

  return { plain, typed, countVotes };
}
