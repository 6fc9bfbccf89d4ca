import { useState } from 'react';
import type { Workspace } from '../../src/engine/compile/compile.ts';
import type { Request } from '../../src/engine/measure/report.ts';
import type { Measurement } from '../../src/sandbox/measurer.ts';
import { prefetch, type Work } from './use-job.ts';

const MEASURING = 'Measuring…';

type Panel = typeof import('../measure/MeasurePanel.tsx');

const loadPanel = (): Promise<Panel> => import('../measure/MeasurePanel.tsx');

export const prefetchMeasure = (): void =>
  prefetch(({ loadMeasurer }) => Promise.all([loadMeasurer(), loadPanel()]));

interface Jobs {
  status: string;
  start(status: string, work: Work): void;
  stop(): void;
}

export interface Measuring {
  measurement?: Measurement;
  /** Fetched with the first measurement. Suspense would hold an early result back. */
  panel?: Panel;
  isSearching: boolean;
  /** Measures the open file afresh. */
  start(): void;
  /** Asks something else about the file that was measured. */
  ask(requests: Request[]): void;
  close(): void;
}

/** `firstSubject` is what to measure until the reader picks something else. */
export function useMeasure(open: Workspace, firstSubject: string | undefined, jobs: Jobs): Measuring {
  const [measurement, setMeasurement] = useState<Measurement>();
  const [panel, setPanel] = useState<Panel>();
  const [picked, setPicked] = useState<{ file: string; name: string }>();
  const isSearching = jobs.status === MEASURING;

  const measure = (entry: string, requests: Request[]): void =>
    jobs.start(MEASURING, async ({ loadMeasurer }, options) => {
      const { measureInSandbox } = await loadMeasurer();
      setPanel(await loadPanel());
      await measureInSandbox({ entry, files: open.files }, requests, setMeasurement, options);
      return 'Measured.';
    });

  return {
    measurement,
    panel,
    isSearching,
    start() {
      const name = picked?.file === open.entry ? picked.name : firstSubject;
      setMeasurement(undefined);
      prefetchMeasure();
      measure(open.entry, name ? [{ name }] : []);
    },
    ask(requests) {
      const measured = measurement?.workspace.entry;
      const file = measured && measured in open.files ? measured : open.entry;
      setPicked({ file, name: requests[requests.length - 1].name });
      measure(file, requests);
    },
    close() {
      if (isSearching) jobs.stop();
      setMeasurement(undefined);
    },
  };
}
