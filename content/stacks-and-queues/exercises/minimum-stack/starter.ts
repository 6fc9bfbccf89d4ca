import { Stack } from 'stepwise-dsa';

export class MinimumStack {
  #items = new Stack<number>();

  get size(): number {
    return this.#items.size;
  }

  push(item: number): void {
    this.#items.push(item);
  }

  pop(): number {
    return this.#items.pop();
  }

  minimum(): number {
    let smallest = this.#items.peek();
    for (const item of this.#items) smallest = Math.min(smallest, item);
    return smallest;
  }
}
