import { useCallback, useMemo, useState } from 'react';
import type { Recording } from '../../src/stepping/recording.ts';
import type { Stop } from '../../src/stepping/stop.ts';
import type { Tour } from '../../src/stepping/tour.ts';
import { carriedOver, movedTo, startOf, type Position } from '../../src/stepping/view/position.ts';

export interface Whereabouts {
  tour: Tour;
  index: number;
  stop: Stop;
  /** The frame that the reader is looking at, and the file. A move brings both back to the step's own. */
  call: number;
  file: string;
  goTo(step: number): void;
  seek(index: number): void;
  selectCall(call: number): void;
  openFile(file: string): void;
}

type State = Position & { call?: number; file?: string };

export function usePosition(recording: Recording, startAt: number | undefined): Whereabouts {
  const { trace, isComplete } = recording;
  const [kept, setState] = useState<State>(() => startOf(recording, startAt));
  const isOutdated = kept.tour.trace !== trace || (isComplete && kept.wanted !== undefined);
  const state: State = isOutdated ? carriedOver(kept, recording) : kept;
  if (isOutdated) setState(state);

  const { tour } = state;
  const index = tour.indexOf(state.step);
  const stop = useMemo(() => tour.stopAt(index), [tour, index]);
  const call = state.call ?? trace.steps.call[stop.step];
  const goTo = useCallback((step: number) => setState((old) => movedTo(old, step)), []);
  return {
    tour,
    index,
    stop,
    call,
    file: state.file ?? trace.calls[call].file,
    goTo,
    seek: useCallback((to: number) => goTo(tour.stopAt(to).step), [goTo, tour]),
    selectCall: (chosen) => setState((old) => ({ ...old, call: chosen, file: undefined })),
    openFile: (file) => setState((old) => ({ ...old, file })),
  };
}
