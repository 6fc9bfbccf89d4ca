import { FenwickTree } from 'stepwise-dsa';

export function right(ranks: number[]): number[] {
  // How many rows have been picked in the left half of each block.
  const picked = new Array(4 * ranks.length).fill(0);
  return ranks.map((rank) => {
    let [node, low, high] = [1, 0, ranks.length - 1];
    while (low < high) {
      const middle = (low + high) >> 1;
      const left = middle - low + 1 - picked[node];
      if (rank < left) {
        picked[node]++;
        [node, high] = [2 * node, middle];
      } else {
        [node, low, rank] = [2 * node + 1, middle + 1, rank - left];
      }
    }
    return low;
  });
}

export const offByOne = (ranks: number[]): number[] =>
  right(ranks).map((row) => row + 1);

export const constant = (): number[] => [2, 3, 0, 4, 1];

export function tooSlow(ranks: number[]): number[] {
  const rows = [...ranks.keys()];
  return ranks.map((rank) => rows.splice(rank, 1)[0]);
}

export function rightBySearchingPrefixSums(ranks: number[]): number[] {
  const unpicked = new FenwickTree(ranks.map(() => 1));
  return ranks.map((rank) => {
    let [low, high] = [0, ranks.length - 1];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (unpicked.prefixSum(middle + 1) > rank) high = middle;
      else low = middle + 1;
    }
    unpicked.add(low, -1);
    return low;
  });
}
