import { Queue } from 'stepwise-dsa';

export default function setup({ files }: { files: string[] }) {
  const queue = new Queue<string>();
  for (const file of files) queue.enqueue(file);

  function sendFiveAndAddOne(): void {
    queue.dequeue();
    queue.dequeue();
    queue.enqueue('z');
    queue.dequeue();
    queue.dequeue();
    queue.dequeue();
  }

  return { queue, sendFiveAndAddOne };
}
