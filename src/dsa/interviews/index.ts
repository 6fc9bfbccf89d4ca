export * from './disorder-slowly.ts';
export * from './disorder-span.ts';
export * from './shortest-removal.ts';
export * from './sortable-pieces.ts';
