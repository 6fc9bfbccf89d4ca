import { LinkedQueue } from 'stepwise-dsa';

const track = new LinkedQueue<number>();
track.enqueue(14);
track.enqueue(52);
console.log('leaving:', track.dequeue(), track.dequeue());

track.enqueue(37);
console.log('wagons counted:', track.size);
console.log('wagons found from the head:', [...track]);
