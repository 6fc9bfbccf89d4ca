export function right(next: number[]): number {
  let inside = 0;
  for (let step = 0; step < next.length; step++) inside = next[inside];
  let ahead = next[0];
  for (let at = next[inside]; at !== inside; at = next[at]) ahead = next[ahead];
  let behind = 0;
  while (ahead !== behind) {
    ahead = next[ahead];
    behind = next[behind];
  }
  return behind;
}

export const offByOne = (next: number[]): number => next[right(next)];

export const constant = (): number => 1;

export function tooBig(next: number[]): number {
  const seen = new Set<number>();
  let at = 0;
  for (; !seen.has(at); at = next[at]) seen.add(at);
  return at;
}

export function tooSlow(next: number[]): number {
  for (let at = 0; ; at = next[at]) {
    let other = at;
    for (let step = 0; step < next.length; step++) {
      other = next[other];
      if (other === at) return at;
    }
  }
}
