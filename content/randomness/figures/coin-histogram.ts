import { drawIndex, seededRandom } from 'stepwise-dsa';

const NIGHTS = 2000;

export default function setup() {
  const random = seededRandom(2);
  const sent = new Array<number>(8).fill(0);
  for (let night = 0; night < NIGHTS; night++) {
    const kept = [0, 1, 2];
    for (let photo = kept.length; photo < sent.length; photo++) {
      if (random() < 0.5) kept[drawIndex(kept.length, random)] = photo;
    }
    for (const photo of kept) sent[photo]++;
  }
  return { percents: sent.map((count) => Math.round((100 * count) / NIGHTS)) };
}
