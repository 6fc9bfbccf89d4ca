export interface Advice {
  need: string;
  use: string;
  section: string;
  /** Exports whose declared times are shown. */
  costs: string[];
  caution: string;
}

/** The cheat sheet's guide to choosing a structure. */
export const advice: Advice[] = [
  {
    need: 'Keep items in a row and reach them by position',
    use: 'An array',
    section: 'array-internals/dynamic-arrays',
    costs: ['DynamicArray.get', 'DynamicArray.push', 'insertAt'],
    caution: 'Start here. Changing the front shifts everything.',
  },
  {
    need: 'Look things up by key, count them or spot repeats',
    use: 'A Map or a Set',
    section: 'hash-tables/maps-and-sets',
    costs: ['HashTable.get', 'HashTable.set'],
    caution: 'It cannot tell you the next larger key.',
  },
  {
    need: 'Search often in data that rarely changes',
    use: 'An ordered array',
    section: 'searching/binary-search',
    costs: ['binarySearch', 'insertOrdered'],
    caution: 'Every insertion pays for the order.',
  },
  {
    need: 'Keep changing data in sorted order',
    use: 'A balanced search tree',
    section: 'trees/balancing',
    costs: ['avlInsert', 'avlDelete'],
    caution: 'Without balancing, sorted input makes a chain.',
  },
  {
    need: 'Take the newest item first',
    use: 'A stack',
    section: 'stacks-and-queues/stacks',
    costs: ['Stack.push', 'Stack.pop'],
    caution: 'A plain array’s push and pop will do.',
  },
  {
    need: 'Take the oldest item first',
    use: 'A queue',
    section: 'stacks-and-queues/queues',
    costs: ['Queue.enqueue', 'Queue.dequeue'],
    caution: 'An array’s shift moves every item.',
  },
  {
    need: 'Take the smallest or most urgent item first',
    use: 'A heap',
    section: 'trees/heaps',
    costs: ['PriorityQueue.push', 'PriorityQueue.pop'],
    caution: 'Finding any other item is a scan.',
  },
  {
    need: 'Add and remove at both ends',
    use: 'A deque',
    section: 'buffers/ring-buffers',
    costs: ['RingDeque.pushFront', 'RingDeque.popBack'],
    caution: 'A ring of fixed size keeps only the latest items.',
  },
  {
    need: 'Unlink items that you already hold',
    use: 'A linked list',
    section: 'linked-lists/lists-or-arrays',
    costs: ['LinkedDeque.popFront', 'LinkedList.read'],
    caution: 'Reaching a position means walking to it.',
  },
  {
    need: 'Follow connections',
    use: 'A graph as adjacency lists',
    section: 'graphs/representations',
    costs: ['buildGraph', 'dijkstraByHeap'],
    caution: 'A matrix suits only dense graphs.',
  },
  {
    need: 'Find words by their beginning',
    use: 'A trie',
    section: 'strings/tries',
    costs: ['Trie.add', 'Trie.has'],
    caution: 'A node for each character takes much memory.',
  },
  {
    need: 'Sum ranges of data that changes',
    use: 'A Fenwick or segment tree',
    section: 'range-queries/fenwick-trees',
    costs: ['FenwickTree.add', 'SegmentTree.query'],
    caution: 'If it never changes, prefix sums are enough.',
  },
];
