import { ProbingTable } from 'stepwise-dsa';

function textOfSlot(
  slot: { key: string } | 'unused' | 'deleted',
): string | undefined {
  if (slot === 'unused') return undefined;
  return slot === 'deleted' ? '×' : slot.key;
}

export default function setup() {
  const table = new ProbingTable<number>();
  table.set('lemon', 40);
  table.set('apple', 55);
  table.set('plum', 30);

  function probePastLemon(): void {
    table.set('melon', 250);
    table.delete('lemon');
    table.get('melon');
  }

  return { table, probePastLemon, textOfSlot };
}
