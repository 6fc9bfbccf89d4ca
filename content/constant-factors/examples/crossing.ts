export function hundredPerSample(n: number): void {
  for (let step = 0; step < 100 * n; step++) {
    // Stands for one step of work.
  }
}

export function eachWithEach(n: number): void {
  for (let step = 0; step < n * n; step++) {
    // Stands for one step of work.
  }
}

export function input(n: number): [number] {
  return [n];
}
