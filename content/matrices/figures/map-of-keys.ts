import { KeyedMatrix } from 'stepwise-dsa';

interface Input {
  changes: [row: number, column: number, value: number][];
}

export default function setup({ changes }: Input) {
  const orders = new KeyedMatrix(4, 5);
  orders.set(0, 1, 2);
  orders.set(0, 4, 1);
  orders.set(2, 0, 3);
  orders.set(2, 3, 1);
  orders.set(3, 1, 4);

  function applyChanges(): void {
    for (const [row, column, value] of changes) {
      const before = orders.get(row, column);
      if (value !== before) orders.set(row, column, value);
    }
  }

  const packetsByKey = () =>
    new Map(
      [...orders].map(({ row, column, value }) => [`${row},${column}`, value]),
    );

  return { applyChanges, packetsByKey };
}
