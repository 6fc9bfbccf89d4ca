import { FixedThirds, PooledStacks } from 'stepwise-dsa';

// The track that each note is played on.
const tunes: Record<string, (0 | 1 | 2)[]> = {
  even: [0, 1, 2, 0, 1, 2, 0, 1, 2],
  lopsided: [1, 2, 0, 0, 0, 0, 0, 0, 0],
};

for (const [name, tune] of Object.entries(tunes)) {
  const thirds = new FixedThirds<string>(9);
  const pool = new PooledStacks<string>(9);
  let inThirds = 0;
  let inPool = 0;
  for (const track of tune) {
    if (thirds.push(track, 'C')) inThirds++;
    if (pool.push(track, 'C')) inPool++;
  }
  console.log(`${name}: thirds keep ${inThirds}, the free list ${inPool}`);
}
