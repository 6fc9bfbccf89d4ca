import { spiralByPeeling, spiralOrder } from 'stepwise-dsa';

const failed: string[] = [];
for (let rows = 1; rows <= 5; rows++) {
  for (let columns = 1; columns <= 5; columns++) {
    const lawn = Array.from({ length: rows }, (_, row) =>
      Array.from({ length: columns }, (_, column) => row * columns + column),
    );
    if (spiralOrder(lawn).join() !== spiralByPeeling(lawn).join()) {
      failed.push(`${rows}×${columns}`);
    }
  }
}
console.log('shapes that fail:', failed.join(' ') || 'none');
