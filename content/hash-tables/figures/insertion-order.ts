import { InsertionOrderedMap } from 'stepwise-dsa';

export default function setup() {
  const scores = new InsertionOrderedMap<number>();
  scores.set('moth', 5);
  scores.set('wren', 8);

  function recordScores(): void {
    scores.set('lynx', 6);
    scores.set('moth', 9);
    scores.set('otter', 7);
  }

  return { scores, recordScores };
}
