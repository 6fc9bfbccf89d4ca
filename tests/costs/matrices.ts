import {
  cellOfIndex,
  compressedTimesVector,
  compressRows,
  denseTimesVector,
  expandRows,
  flatIndex,
  flatIndexIn,
  floodFillBreadthFirst,
  floodFillBySweeps,
  floodFillDepthFirst,
  floodFillRecursive,
  fromCoordinateList,
  gridNeighbors,
  gridValue,
  isInGrid,
  KeyedMatrix,
  makeMatrix,
  matrixPowerModulo,
  matrixShape,
  multiplyAlongRows,
  multiplyByTiles,
  multiplyMatrices,
  productShape,
  requireCell,
  scanMatrix,
  searchEachRow,
  sparseDot,
  spiralByPeeling,
  spiralOrder,
  staircaseSearch,
  toCoordinateList,
  toSparseVector,
  transposed,
  transposeInPlace,
} from 'stepwise-dsa';
import type { CostInputs } from '../../src/engine/measure/claims.ts';

const upTo = (n) => Array.from({ length: n }, (_, index) => index);
const ones = (n) => new Array(n).fill(1);
const square = (n) => makeMatrix(n, n, 1);
const evens = (n) => new Array(n).fill(upTo(n).map((index) => 2 * index));
const diagonal = (n) => upTo(n).map((index) => ({ row: index, column: index, value: 1 }));
const corridor = (n) => [makeMatrix(1, n, 0), [0, n - 1], 7];
const sparse = (n) => toSparseVector(ones(n));

const sizes = (n) => ({ rows: n, columns: n, shared: n, k: n, side: 2 });
const call = (subject, argumentsFor, largest = 4096) => ({
  worst: { prepare: (n) => subject.bind(null, ...argumentsFor(n)), sizes, largest },
});

function keyed(n) {
  const matrix = new KeyedMatrix(n, n);
  for (const index of upTo(n)) matrix.set(index, index, 1);
  return matrix;
}

/** A tree of corridors, of some n cells, whose tips are all equally far from its center. */
function branching(n) {
  const levels = Math.log2(n) - 1;
  const center = 2 ** (Math.ceil(levels / 2) + 1);
  const grid = makeMatrix(2 * center, 2 * center, 1);
  const draw = (row, column, level) => {
    if (level === 0) return;
    const arm = 2 ** Math.ceil(level / 2);
    const [down, across] = level % 2 === 0 ? [1, 0] : [0, 1];
    for (let step = -arm; step <= arm; step++) grid[row + step * down][column + step * across] = 0;
    for (const step of [-arm, arm]) draw(row + step * down, column + step * across, level - 1);
  };
  draw(center, center, levels);
  return [grid, [center, center], 7];
}

export default {
  makeMatrix: call(makeMatrix, (n) => [n, n, 0], 128),
  matrixShape: call(matrixShape, (n) => [makeMatrix(n, 2, 0)]),
  flatIndex: call(flatIndex, (n) => [n, 1, n]),
  cellOfIndex: call(cellOfIndex, (n) => [n, 3]),
  flatIndexIn: call(flatIndexIn, (n) => [ones(n), ones(n).fill(0)]),
  transposed: call(transposed, (n) => [square(n)], 128),
  transposeInPlace: call(transposeInPlace, (n) => [square(n)], 128),

  spiralByPeeling: call(spiralByPeeling, (n) => [square(n)], 64),
  spiralOrder: call(spiralOrder, (n) => [square(n)], 128),

  isInGrid: call(isInGrid, (n) => corridor(n).slice(0, 2)),
  gridValue: call(gridValue, (n) => corridor(n).slice(0, 2)),
  gridNeighbors: call(gridNeighbors, (n) => corridor(n).slice(0, 2)),
  floodFillBySweeps: {
    ...call(floodFillBySweeps, corridor, 128),
    always: (n) => floodFillBySweeps.bind(null, makeMatrix(1, n, 0), [0, 0], 7),
  },
  floodFillBreadthFirst: call(floodFillBreadthFirst, branching),
  floodFillRecursive: call(floodFillRecursive, corridor, 512),
  floodFillDepthFirst: call(floodFillDepthFirst, corridor),
  scanMatrix: call(scanMatrix, (n) => [evens(n), 1], 512),
  searchEachRow: call(searchEachRow, (n) => [evens(n), 1]),
  staircaseSearch: call(staircaseSearch, (n) => [evens(n), 1]),

  productShape: call(productShape, (n) => [makeMatrix(n, 1, 1), [[1]]]),
  multiplyMatrices: call(multiplyMatrices, (n) => [square(n), square(n)], 64),
  multiplyAlongRows: call(multiplyAlongRows, (n) => [square(n), square(n)], 64),
  multiplyByTiles: call(multiplyByTiles, (n) => [square(n), square(n), 7], 64),
  matrixPowerModulo: call(matrixPowerModulo, (n) => [square(2), n - 1, 97]),

  requireCell: call(requireCell, (n) => [1, 1, n, n]),
  toCoordinateList: call(toCoordinateList, (n) => [fromCoordinateList(diagonal(n), n, n)], 256),
  fromCoordinateList: call(fromCoordinateList, (n) => [diagonal(n), n, n], 256),
  'KeyedMatrix.get': { average: (n) => KeyedMatrix.prototype.get.bind(keyed(n), 1, 1) },
  'KeyedMatrix.set': { average: (n) => KeyedMatrix.prototype.set.bind(keyed(n), 1, 2, 5) },
  'KeyedMatrix.iterator': {
    worst: {
      sizes,
      prepare: (n) => {
        const matrix = keyed(n);
        return () => {
          let total = 0;
          for (const { value } of matrix) total += value;
          return total;
        };
      },
    },
  },
  compressRows: call(compressRows, (n) => [diagonal(n), n, n]),
  expandRows: call(expandRows, (n) => [compressRows(diagonal(n), n, n)]),
  denseTimesVector: call(denseTimesVector, (n) => [evens(n), ones(n)], 256),
  compressedTimesVector: call(compressedTimesVector, (n) => [compressRows(diagonal(n), n, n), ones(n)]),
  toSparseVector: call(toSparseVector, (n) => [ones(n)]),
  sparseDot: call(sparseDot, (n) => [sparse(n / 2), sparse(n / 2)]),
} satisfies CostInputs;
