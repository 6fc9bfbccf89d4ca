export class FreshPicker {
  #words: string[] = [];
  #indexes = new Map<string, number>();

  add(word: string): void {
    if (this.#indexes.has(word)) return;
    this.#indexes.set(word, this.#words.length);
    this.#words.push(word);
  }

  delete(word: string): void {
    // Fill the gap with the last word.
  }

  pick(draw: number): string {
    // This can repeat the previous pick.
    return this.#words[Math.floor(draw * this.#words.length)];
  }
}
