/** Like `Math.random`: gives a number from 0 up to, but not including, 1. */
export type RandomSource = () => number;

/**
 * A stand-in for `Math.random` that gives the same numbers whenever it starts
 * from the same seed. It repeats after 2³² draws, and is not for secrets.
 *
 * @time O(1)
 * @space O(1)
 */
export function seededRandom(seed: number): RandomSource {
  if (!Number.isInteger(seed)) {
    throw new RangeError(`The seed must be a whole number, not ${seed}.`);
  }
  let state = seed >>> 0;
  return () => {
    // The stride is odd, so the state visits all 2³² values before repeating.
    state = (state + 0x9e3779b9) >>> 0;
    return scramble(state) / 2 ** 32;
  };
}

/** Sends similar numbers far apart. The constants are from MurmurHash3. */
function scramble(state: number): number {
  let bits = state;
  bits = Math.imul(bits ^ (bits >>> 16), 0x85ebca6b);
  bits = Math.imul(bits ^ (bits >>> 13), 0xc2b2ae35);
  return (bits ^ (bits >>> 16)) >>> 0;
}
