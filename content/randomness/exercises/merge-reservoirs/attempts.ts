type Sample = { kept: string[]; seen: number };

function merge(samples: Sample[], draws: number[], shrink: number): string[] {
  const hats = samples.map(({ kept, seen }) => ({ kept: [...kept], seen }));
  return draws.slice(0, hats[0].seen + hats[1].seen).map((draw) => {
    const isLeft = draw * (hats[0].seen + hats[1].seen) < hats[0].seen;
    const hat = hats[isLeft ? 0 : 1];
    hat.seen -= shrink;
    return hat.kept.shift() ?? '';
  });
}

export const right = (first: Sample, second: Sample, draws: number[]) =>
  merge([first, second], draws, 1);

export const offByOne = (first: Sample, second: Sample, draws: number[]) =>
  merge([{ ...first, seen: first.seen + 1 }, second], draws, 1);

export const fixedChance = (first: Sample, second: Sample, draws: number[]) =>
  merge([first, second], draws, 0);

export const constant = (): string[] => ['fox', 'elk'];

export const takesLeftOnATie = (
  first: Sample,
  second: Sample,
  draws: number[],
) =>
  right(
    first,
    second,
    draws.map((draw) => draw - 1e-9),
  );
