import { PriorityQueue } from 'stepwise-dsa';

interface Tray {
  name: string;
  due: number;
}

const trays = new PriorityQueue<Tray>((a, b) => a.due - b.due);
trays.push({ name: 'rye', due: 15 });
trays.push({ name: 'scones', due: 4 });
trays.push({ name: 'bagels', due: 9 });
console.log('first out:', trays.pop().name);

trays.push({ name: 'rolls', due: 6 });
console.log(
  'as stored:',
  [...trays].map((tray) => tray.due),
);

while (trays.size > 0) {
  const { name, due } = trays.pop();
  console.log(`minute ${due}: ${name}`);
}
