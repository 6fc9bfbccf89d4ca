import { binarySearch, searchRotated } from 'stepwise-dsa';

const log = [71, 78, 84, 90, 12, 19, 26, 33, 45, 52, 60];

for (const search of [binarySearch, searchRotated]) {
  const lost = log.filter((minute) => search(log, minute) === -1);
  console.log(`${search.name} loses:`, lost);
}
