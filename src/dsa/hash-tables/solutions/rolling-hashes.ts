/**
 * The `hashText` of every run of `width` characters, from left to right.
 * Throws unless `width` is a whole number of at least 1.
 *
 * @time O(n)
 * @space O(n)
 */
export function rollingHashes(text: string, width: number): number[] {
  if (!Number.isInteger(width) || width < 1) {
    throw new RangeError(`A run cannot be ${width} characters wide.`);
  }
  const hashes: number[] = [];
  let hash = 0;
  // What a character has been multiplied by when it leaves the run.
  let weight = 1;
  for (let index = 0; index < text.length; index++) {
    hash = (hash * 31 + text.charCodeAt(index)) | 0;
    if (index < width) {
      weight = (weight * 31) | 0;
    } else {
      hash = (hash - text.charCodeAt(index - width) * weight) | 0;
    }
    if (index >= width - 1) hashes.push(hash);
  }
  return hashes;
}
