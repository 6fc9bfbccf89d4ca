import { addressesByChunks, SimulatedCache } from 'stepwise-dsa';

type Outcome = 'to do' | 'hit' | 'fault';

export default function setup({ chunk }: { chunk: number }) {
  const memory = new SimulatedCache(1, 2);
  const jobs = ['brighten', 'clip', 'total'];
  // A page's visits so far tell which job is next for it.
  const visits = [0, 0, 0, 0];
  const outcomes = jobs.map(() => visits.map((): Outcome => 'to do'));

  function visitPages(): void {
    for (const page of addressesByChunks(visits.length, jobs.length, chunk)) {
      const job = visits[page]++;
      const isHit = memory.read(page);
      outcomes[job][page] = isHit ? 'hit' : 'fault';
    }
  }

  function cellsWith(outcome: Outcome): number[][] {
    return outcomes.flatMap((cells, job) =>
      cells.flatMap((cell, page) => (cell === outcome ? [[job, page]] : [])),
    );
  }

  return { memory, jobs, outcomes, visitPages, cellsWith };
}
