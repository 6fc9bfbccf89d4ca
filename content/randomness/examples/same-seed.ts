import { seededRandom, shuffleInPlace } from 'stepwise-dsa';

function threeMornings(seed: number): string {
  const random = seededRandom(seed);
  const mornings: string[] = [];
  for (let morning = 0; morning < 3; morning++) {
    const line = ['A', 'B', 'C', 'D', 'E'];
    shuffleInPlace(line, random);
    mornings.push(line.join(''));
  }
  return mornings.join(' ');
}

for (const seed of [9, 5, 9]) {
  console.log(`seed ${seed}: ${threeMornings(seed)}`);
}
