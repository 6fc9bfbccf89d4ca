import { LinkedQueue } from 'stepwise-dsa';

interface Input {
  wagons: number[];
  late: number;
}

export default function setup({ wagons, late }: Input) {
  const track = new LinkedQueue<number>();
  const coming = [...wagons, late];

  function parkNext(): void {
    const wagon = coming.shift();
    if (wagon !== undefined) track.enqueue(wagon);
  }

  function emptyAndReuse(): void {
    while (coming.length > 1) parkNext();
    while (track.size > 0) track.dequeue();
    parkNext();
  }

  parkNext();
  return { track, coming, emptyAndReuse };
}
