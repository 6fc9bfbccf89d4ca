function byPrefixes(text: string, width: number, weight: number): number[] {
  const prefixes = [0];
  for (const letter of text)
    prefixes.push(
      (prefixes[prefixes.length - 1] * 31 + letter.charCodeAt(0)) | 0,
    );
  return prefixes
    .slice(width)
    .map((end, start) => (end - Math.imul(prefixes[start], weight)) | 0);
}

export function right(text: string, width: number): number[] {
  let weight = 1;
  for (let turn = 0; turn < width; turn++) weight = Math.imul(weight, 31);
  return byPrefixes(text, width, weight);
}

export const roundedPower = (text: string, width: number): number[] =>
  byPrefixes(text, width, 31 ** width);

export const offByOne = (text: string, width: number): number[] =>
  right(text, width).slice(0, -1);

export const constant = (): number[] => [];

export function tooSlow(text: string, width: number): number[] {
  return Array.from(
    { length: text.length - width + 1 },
    (_, start) => right(text.slice(start, start + width), width)[0],
  );
}
