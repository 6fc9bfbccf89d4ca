export interface Sample {
  n: number;
  value: number;
}

export interface Line {
  slope: number;
  /** The largest distance of a point from the line. */
  scatter: number;
}

export function fit(samples: Sample[], x: (n: number) => number, y: (value: number) => number): Line {
  const points = samples.map(({ n, value }) => [x(n), y(value)]);
  const [meanX, meanY] = [0, 1].map(
    (axis) => points.reduce((sum, point) => sum + point[axis], 0) / points.length,
  );
  const centered = points.map(([px, py]) => [px - meanX, py - meanY]);
  const slope =
    centered.reduce((sum, [dx, dy]) => sum + dx * dy, 0) / centered.reduce((sum, [dx]) => sum + dx * dx, 0);
  return { slope, scatter: Math.max(...centered.map(([dx, dy]) => Math.abs(dy - slope * dx))) };
}

export const logOfCount = (value: number): number => Math.log(Math.max(value, 1));
export const powerFit = (samples: Sample[]): Line => fit(samples, Math.log, logOfCount);

/** The samples from the largest size down to a fraction of it. */
export function within(samples: Sample[], span: number): Sample[] {
  return samples.filter(({ n }) => n >= samples[samples.length - 1].n / span);
}
