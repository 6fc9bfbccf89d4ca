import { searchTreeFrom, treeHeight } from 'stepwise-dsa';

const sorted = Array.from({ length: 1000 }, (_, index) => index);
console.log('sorted:', treeHeight(searchTreeFrom(sorted)));

for (let round = 0; round < 3; round++) {
  const random = Array.from({ length: 1000 }, () => Math.random());
  console.log('random:', treeHeight(searchTreeFrom(random)));
}
