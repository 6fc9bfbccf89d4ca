export function addEcho(samples: number[], delay: number): void {
  const original = [...samples];
  for (let index = delay; index < samples.length; index++) {
    samples[index] += original[index - delay];
  }
}
