import type { DoubleNode } from 'stepwise-dsa';

export class CursorLine {
  #start: DoubleNode<string> = { value: '', previous: null, next: null };

  type(character: string): void {}

  backspace(): void {}

  left(): void {}

  right(): void {}

  text(): string {
    return this.#start.value;
  }
}
