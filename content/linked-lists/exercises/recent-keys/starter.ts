import type { DoubleNode } from 'stepwise-dsa';

export class RecentKeys {
  #limit: number;
  #oldest: DoubleNode<number> | null = null;
  #newest: DoubleNode<number> | null = null;

  constructor(limit: number) {
    this.#limit = limit;
  }

  use(key: number): number | null {
    return null;
  }
}
