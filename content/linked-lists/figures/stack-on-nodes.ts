import { LinkedStack } from 'stepwise-dsa';

interface Input {
  parked: number[];
  arriving: number[];
}

export default function setup({ parked, arriving }: Input) {
  const track = new LinkedStack<number>();
  for (const wagon of parked) track.push(wagon);

  function arriveAndLeave(): void {
    for (const wagon of arriving) track.push(wagon);
    track.pop();
    track.pop();
  }

  return { track, arriveAndLeave };
}
