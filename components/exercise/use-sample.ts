import { useState } from 'react';
import type { Sample } from '../../src/engine/grade/verdict.ts';
import { sampleCalls } from '../../src/storage/work.ts';
import { useStored } from '../common/use-stored.ts';
import type { AddedCall } from '../workbench/actions.ts';

export interface Sampling {
  /** The book's cases, and last the reader's own if they have made one. */
  choices: Sample[];
  chosen: number;
  /** Why the last run did not use the sample, if it did not. */
  note: string;
  choose(index: number): void;
  edit(code: string): void;
  addedTo: AddedCall;
}

/** The call that Run and Step through make for an exercise. It is no part of the answer, and is saved apart. */
export function useSample(id: string, name: string, samples: Sample[]): Sampling {
  const [picked, choose] = useState<number>();
  const own = useStored(() => sampleCalls.get(id));
  const chosen = own === undefined ? (picked ?? 0) % samples.length : (picked ?? samples.length);
  const [note, setNote] = useState('');
  const choices = own === undefined ? samples : [...samples, { name: 'your own case', code: own }];
  const notes = {
    'has a call': `Not used, because your code calls ${name} itself.`,
    'no subject': `Not used, because your code has no ${name}.`,
    unreadable: '',
  };
  return {
    choices,
    chosen,
    note,
    choose,
    edit(code) {
      sampleCalls.set(id, code);
      choose(samples.length);
    },
    async addedTo(code, { loadSampler }) {
      const addition = (await loadSampler()).additionTo(code, name, choices[chosen].code);
      setNote('extra' in addition ? '' : notes[addition.leftOut]);
      return 'extra' in addition ? addition.extra : '';
    },
  };
}
