/** A stretch of the row that a call has returned. */
interface Pile {
  from: number;
  to: number;
  label: string;
}

/** The sort makes new arrays, so the picture keeps a row of its own and copies each result into it. */
export default function setup({ cards }: { cards: number[] }) {
  const row = [...cards];
  const piles: Pile[] = [];
  // `done` is the index just past the last pile.
  const ends = { done: 0 };

  /** Lays a returned pile in the row, in place of its two halves. Gives true, so that a `when` can call it. */
  function settle(pile: number[]): true {
    const isMerged = pile.length > 1;
    if (isMerged) piles.splice(-2);
    else ends.done++;
    const from = ends.done - pile.length;
    row.splice(from, pile.length, ...pile);
    piles.push({ from, to: ends.done - 1, label: isMerged ? 'sorted' : '' });
    return true;
  }

  return { row, piles, ends, settle };
}
