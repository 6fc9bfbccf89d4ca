import { insertOrdered, searchOrdered } from 'stepwise-dsa';

const ready: number[] = [];
for (const ticket of [58, 12, 77, 34, 19, 63, 41]) {
  insertOrdered(ready, ticket);
}
console.log(ready.join(' '));

for (const ticket of [27, 58, 90]) {
  const index = searchOrdered(ready, ticket);
  console.log(ticket, index === -1 ? 'is not ready' : 'is ready');
}
