export function right(samples: number[], delay: number): void {
  for (let start = 0; start < delay; start++) {
    let carried = 0;
    for (let index = start; index < samples.length; index += delay) {
      const original = samples[index];
      samples[index] += carried;
      carried = original;
    }
  }
}

export function offByOne(samples: number[], delay: number): void {
  right(samples, delay + 1);
}

export function forward(samples: number[], delay: number): void {
  for (let index = delay; index < samples.length; index++) {
    samples[index] += samples[index - delay];
  }
}

export const constant = (): number[] => [];

export function tooBig(samples: number[], delay: number, index = delay): void {
  if (index >= samples.length) return;
  tooBig(samples, delay, index + 1);
  samples[index] += samples[index - delay];
}
