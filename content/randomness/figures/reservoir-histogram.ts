import { reservoirSample, seededRandom } from 'stepwise-dsa';

const NIGHTS = 2000;

export default function setup() {
  const random = seededRandom(2);
  const photos = [0, 1, 2, 3, 4, 5, 6, 7];
  const sent = photos.map(() => 0);
  for (let night = 0; night < NIGHTS; night++) {
    for (const photo of reservoirSample(photos, 3, random)) sent[photo]++;
  }
  return { percents: sent.map((count) => Math.round((100 * count) / NIGHTS)) };
}
