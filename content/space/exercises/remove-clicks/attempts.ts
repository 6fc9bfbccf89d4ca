function medianAt(samples: number[], index: number): number {
  return samples.slice(index - 1, index + 2).sort((a, b) => a - b)[1];
}

export function right(samples: number[]): void {
  let waiting = samples[0];
  for (let index = 1; index < samples.length; index++) {
    const next = medianAt(samples, index);
    samples[index - 1] = waiting;
    waiting = next;
  }
}

export function offByOne(samples: number[]): void {
  const original = [...samples];
  for (let index = 1; index < samples.length - 2; index++) {
    samples[index] = medianAt(original, index);
  }
}

export function readsNewValues(samples: number[]): void {
  for (let index = 1; index < samples.length - 1; index++) {
    samples[index] = medianAt(samples, index);
  }
}

export const constant = (): number[] => [];

export function tooBig(samples: number[]): void {
  const original = [...samples];
  for (let index = 1; index < samples.length - 1; index++) {
    samples[index] = medianAt(original, index);
  }
}
