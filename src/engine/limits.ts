/** Every limit on a reader's program. `docs/limits.md` explains them. */
export const LIMITS = {
  /** A run stops itself after this long, and can then name the line. */
  runMilliseconds: 4500,
  /** The host ends a run that could not stop itself. */
  runWatchdogMilliseconds: 5000,
  /** Counted jobs end by steps; this only catches what steps cannot see. */
  countedWatchdogMilliseconds: 20_000,
  outputEntries: 10_000,
  outputCharacters: 1_000_000,
  /** Cells asked for in bulk over a whole run, freed or not. */
  allocatedCells: 150_000_000,
  /** The length that an array may reach by `push`. */
  pushedItems: 20_000_000,
  traceSteps: 150_000,
  traceCells: 8_000_000,
  /** Items recorded from one array, map, set or object. */
  traceItems: 2000,
  /** Steps for one call while measuring. */
  measureSteps: 1_200_000,
  /** Below every browser's own limit, so that counts agree everywhere. */
  measureDepth: 2200,
  /** Steps for one case of an exercise. */
  caseSteps: 2_000_000,
  figureSteps: 300_000,
  figureFrames: 400,
} as const;
