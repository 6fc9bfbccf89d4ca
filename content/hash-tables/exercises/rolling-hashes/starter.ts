import { hashText } from 'stepwise-dsa';

export function rollingHashes(text: string, width: number): number[] {
  // Right, but it reads each character up to `width` times.
  const hashes: number[] = [];
  for (let start = 0; start + width <= text.length; start++) {
    hashes.push(hashText(text.slice(start, start + width)));
  }
  return hashes;
}
