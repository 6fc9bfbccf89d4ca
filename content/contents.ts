export interface Part {
  title: string;
  /** Section names by chapter id. */
  chapters: Record<string, string[]>;
}

/** The only place where the book's order is written. */
export const contents: Part[] = [
  {
    title: 'The core course',
    chapters: {
      arrays: ['counting-steps', 'search-insert-delete', 'array-sets'],
      searching: ['ordered-arrays', 'binary-search'],
      'big-o': ['growth', 'logarithms', 'reading-code'],
      'quadratic-time': ['bubble-sort', 'finding-duplicates'],
      'constant-factors': ['selection-sort', 'what-big-o-hides'],
      'average-case': ['insertion-sort', 'best-average-worst'],
      'hash-tables': ['hashing', 'collisions', 'maps-and-sets', 'map-patterns'],
      'stacks-and-queues': ['stacks', 'queues'],
      recursion: ['base-cases', 'call-stack', 'branching'],
      'divide-and-conquer': [
        'partitioning',
        'quicksort',
        'quickselect',
        'merge-sort',
      ],
      'linked-lists': ['singly-linked', 'doubly-linked', 'lists-or-arrays'],
      trees: [
        'vocabulary',
        'search-and-insert',
        'deletion',
        'traversal',
        'balancing',
        'heaps',
      ],
      graphs: [
        'representations',
        'breadth-first',
        'depth-first',
        'dijkstra',
        'graph-databases',
      ],
      space: ['auxiliary-space', 'trade-offs'],
    },
  },
  {
    title: 'Techniques',
    chapters: {
      'array-internals': [
        'kinds-of-arrays',
        'dynamic-arrays',
        'memory-layout',
        'overflow',
      ],
      'two-pointers': [
        'in-place',
        'rotation',
        'pair-sums',
        'three-way-partition',
        'rain-water',
      ],
      subarrays: [
        'single-pass',
        'sliding-window',
        'prefix-sums',
        'maximum-subarray',
      ],
      'order-and-rank': [
        'rotated-search',
        'top-k',
        'inversions',
        'median-of-two',
      ],
      matrices: [
        'rows-and-columns',
        'spiral',
        'grid-search',
        'multiplication',
        'sparse',
      ],
      'dynamic-programming': [
        'memoization',
        'grid-paths',
        'knapsack',
        'minimum-jumps',
      ],
      randomness: ['shuffling', 'reservoir-sampling', 'random-set'],
    },
  },
  {
    title: 'More structures, and interviews',
    chapters: {
      buffers: ['ring-buffers', 'three-stacks'],
      'range-queries': ['fenwick-trees', 'segment-trees'],
      strings: ['tries', 'suffix-arrays'],
      interviews: ['solving-aloud', 'behavioral'],
    },
  },
];
