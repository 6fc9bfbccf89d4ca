interface StreamSample {
  kept: readonly string[];
  seen: number;
}

export function mergeReservoirs(
  left: StreamSample,
  right: StreamSample,
  draws: readonly number[],
): string[] {
  // Use one draw for each photo, to decide which camera supplies it.
  return [];
}
