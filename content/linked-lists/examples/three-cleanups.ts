import {
  dropBySplicing,
  dropFromList,
  listFrom,
  type ListNode,
} from 'stepwise-dsa';

interface Log {
  array: number[];
  list: ListNode<number> | null;
}

const isJunk = (reading: number): boolean => reading < 0;

export function splicing(log: Log): void {
  dropBySplicing(log.array, isJunk);
}

export function unlinking(log: Log): void {
  log.list = dropFromList(log.list, isJunk);
}

export function filtering(log: Log): void {
  log.array = log.array.filter((reading) => !isJunk(reading));
}

export function input(n: number): [Log] {
  const array = Array.from({ length: n }, (_, index) => (index % 2 ? 4 : -1));
  return [{ array, list: listFrom(array) }];
}
