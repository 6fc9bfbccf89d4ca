export class PrefixCounter {
  add(word: string): void {
    // What should each node remember?
  }

  count(prefix: string): number {
    return 0;
  }
}
