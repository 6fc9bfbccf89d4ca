// Written by the build and the tests, from the files in this folder.
export * from './adjacency-matrix.ts';
export * from './breadth-first.ts';
export * from './cheapest-routes.ts';
export * from './components.ts';
export * from './depth-first.ts';
export * from './dijkstra-by-heap.ts';
export * from './dijkstra-by-scanning.ts';
export * from './edge-list.ts';
export * from './fewest-edges-path.ts';
export * from './friend-nodes.ts';
export * from './friend-tables.ts';
export * from './graph-node.ts';
export * from './graph.ts';
export * from './search-iterators.ts';
export * from './topological-order.ts';
export * from './trace-path.ts';
export * from './weighted-graph.ts';
