export class FacingStacks {
  readonly slots: (number | null)[];

  constructor(capacity: number) {
    this.slots = new Array<number | null>(capacity).fill(null);
  }

  push(stack: 0 | 1, item: number): boolean {
    return false;
  }

  pop(stack: 0 | 1): number {
    throw new RangeError(`Stack ${stack} is empty.`);
  }
}
