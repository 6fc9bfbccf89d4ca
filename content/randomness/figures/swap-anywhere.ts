import { drawIndex, seededRandom } from 'stepwise-dsa';

interface Input {
  items: string[];
  seed: number;
}

export default function setup({ items, seed }: Input) {
  // The shuffle keeps no variable for its draw, so a second generator repeats the draws for the picture.
  const replay = seededRandom(seed);
  return {
    random: seededRandom(seed),
    draws: items.map(() => drawIndex(items.length, replay)),
  };
}
