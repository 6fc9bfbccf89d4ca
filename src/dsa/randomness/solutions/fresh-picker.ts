/** A set of words whose picks avoid the word that was picked last. */
export class FreshPicker {
  #words: string[] = [];
  #indexes = new Map<string, number>();
  #previous: string | undefined;

  /**
   * Adds `word` at the end, unless it is a member already.
   *
   * @time O(1) average
   * @space O(1)
   */
  add(word: string): void {
    if (this.#indexes.has(word)) return;
    this.#indexes.set(word, this.#words.length);
    this.#words.push(word);
  }

  /**
   * Removes `word`, if it is a member. The last word fills its cell.
   *
   * @time O(1) average
   * @space O(1)
   */
  delete(word: string): void {
    const gap = this.#indexes.get(word);
    if (gap === undefined) return;
    const last = this.#words[this.#words.length - 1];
    this.#words[gap] = last;
    this.#indexes.set(last, gap);
    this.#words.pop();
    this.#indexes.delete(word);
  }

  /**
   * The word that a draw from 0 up to 1 selects. It repeats the previous pick
   * only if there is no other word, and throws if there is none at all.
   *
   * @time O(1) average
   * @space O(1)
   */
  pick(draw: number): string {
    if (!(draw >= 0 && draw < 1)) {
      throw new RangeError(`A draw is from 0 up to 1, not ${draw}.`);
    }
    const count = this.#words.length;
    if (count === 0) throw new RangeError('There are no words to pick from.');
    const avoided =
      this.#previous === undefined
        ? undefined
        : this.#indexes.get(this.#previous);

    let index = Math.floor(draw * count);
    if (avoided !== undefined && count > 1) {
      index = Math.floor(draw * (count - 1));
      if (index >= avoided) index++;
    }
    this.#previous = this.#words[index];
    return this.#previous;
  }
}
