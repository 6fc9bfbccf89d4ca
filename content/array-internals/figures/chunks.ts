import { addressesByChunks, SimulatedCache } from 'stepwise-dsa';
import { cellsHolding } from './cells.ts';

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

  const cellsWith = (outcome: Outcome) => cellsHolding(outcomes, outcome);

  return { memory, jobs, outcomes, visitPages, cellsWith };
}
