export function removeClicks(samples: number[]): void {
  for (let index = 1; index < samples.length - 1; index++) {
    // By now, samples[index - 1] may not be the original.
  }
}
