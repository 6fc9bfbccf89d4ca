import { RingDeque } from 'stepwise-dsa';

export default function setup() {
  const deque = new RingDeque<number>();
  deque.pushBack(11);

  function pushAndPop(): void {
    deque.pushBack(18);
    deque.pushFront(15);
    deque.pushFront(12);
    deque.pushBack(21);
    deque.popFront();
    deque.popBack();
  }

  return { deque, pushAndPop };
}
