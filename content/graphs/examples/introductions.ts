import {
  breadthFirstDistances,
  buildGraph,
  fewestEdgesPath,
} from 'stepwise-dsa';

const friends = buildGraph([
  ['Ana', 'Ben'],
  ['Ana', 'Cal'],
  ['Ben', 'Cal'],
  ['Ben', 'Dev'],
  ['Cal', 'Eve'],
  ['Dev', 'Flo'],
  ['Flo', 'Gus'],
  ['Eve', 'Gus'],
  ['Hal', 'Ida'],
]);

console.log(breadthFirstDistances(friends, 'Ana'));
for (const goal of ['Gus', 'Flo', 'Hal']) {
  console.log(`to ${goal}:`, fewestEdgesPath(friends, 'Ana', goal));
}
