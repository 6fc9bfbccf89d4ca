import type { ReactNode } from 'react';
import type { Measurement } from '../../src/sandbox/measurer.ts';
import { Sentence } from '../common/Sentence.tsx';
import { MainCase, OtherCases } from './Cases.tsx';
import { CostListing } from './CostListing.tsx';
import { isSearched, type Result } from './results.ts';

interface Props {
  measurement: Measurement;
  result: Result;
  /** Whether it is one of several, and so has no headline of its own. */
  isPicked: boolean;
  onStepThrough(replay: string): void;
}

/** What lies behind one finding: its input, and where the steps go. */
export function Evidence({ measurement, result, isPicked, onStepThrough }: Props): ReactNode {
  const { finding } = result;
  const { name, doubt, bound, worst, culprit, lines, notes } = finding;
  const title = isSearched(result, measurement) && !doubt ? 'Worst input' : 'Measured on';
  return (
    <div className="evidence">
      {isPicked && <p className="subject">{name}</p>}
      {isPicked && bound && !doubt && <p>{`By argument: ${bound}`}</p>}
      {worst && <MainCase title={title} found={worst} onStepThrough={onStepThrough} />}
      {culprit && (
        <p>
          <Sentence text={culprit} />
        </p>
      )}
      <CostListing lines={lines} sources={measurement.sources} />
      <OtherCases finding={finding} onStepThrough={onStepThrough} />
      {notes.map((note, index) => (
        <p key={index} className="fine-print">
          <Sentence text={note} />
        </p>
      ))}
    </div>
  );
}
