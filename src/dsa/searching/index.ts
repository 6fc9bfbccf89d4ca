export * from './binary-search.ts';
export * from './boundaries.ts';
export * from './count-between.ts';
export * from './first-missing-ticket.ts';
export * from './first-out-of-order.ts';
export * from './insert-ordered.ts';
export * from './search-ordered.ts';
export * from './update-ordered.ts';
