export default function setup() {
  const items = [14, 22, 31, 35, 47, 53, 60];
  const [shorter, longer] = [items.slice(0, -1), items.slice(1)];
  // The cells below the diagonal stay empty, so that each pair appears once.
  const sums = shorter.map((one, row) =>
    longer.map((other, column) => (column >= row ? one + other : undefined)),
  );
  return { items, sums };
}
