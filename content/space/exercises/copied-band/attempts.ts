export function right(bands: number[]): number {
  let safe = 0;
  for (let jump = 2 ** Math.floor(Math.log2(bands.length)); jump >= 1;) {
    let count = 0;
    for (const band of bands) if (band <= safe + jump) count++;
    if (safe + jump < bands.length && count <= safe + jump) safe += jump;
    jump /= 2;
  }
  return safe + 1;
}

export const offByOne = (bands: number[]): number => right(bands) - 1;

export const constant = (): number => 4;

export function assumesOneCopy(bands: number[]): number {
  return bands.reduce((extra, band, index) => extra + band - index, 0);
}

export function tooSlow(bands: number[]): number | undefined {
  return bands.find((band, index) => bands.indexOf(band) < index);
}

export function tooBig(bands: number[]): number | undefined {
  const seen = new Set<number>();
  for (const band of bands) {
    if (seen.has(band)) return band;
    seen.add(band);
  }
}
