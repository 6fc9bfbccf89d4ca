import type { ReactNode } from 'react';
import type { Assignable } from '../../src/classroom/catalog.ts';
import { formatInstant } from '../../src/classroom/deadline.ts';
import type { Row } from '../../src/classroom/gradebook.ts';
import { Button } from '../common/Button.tsx';
import { Dialog } from '../common/Dialog.tsx';
import { FailedCaseView } from '../exercise/FailedCaseView.tsx';
import { PointsField } from './PointsField.tsx';
import type { SavedResults } from './use-results.ts';

interface Props {
  row: Row;
  items: (Assignable & { points: number })[];
  saved: SavedResults;
  onClose(): void;
}

export function StudentWork({
  row: { key, name, counted, earlier, cells },
  items,
  saved,
  onClose,
}: Props): ReactNode {
  const override = (item: string, points: number | null): void =>
    saved.add([{ kind: 'override', student: key, item, points }]);
  return (
    <Dialog title={name} onClose={onClose}>
      <ul className="rows">
        {[counted, ...earlier].map((record, index) => (
          <li key={index}>
            <div>
              {`${index === 0 ? 'Counts' : 'Earlier'}: ${record.file}`}
              <small>{`${formatInstant(record.handIn.at)}, by the student’s clock`}</small>
            </div>
            <Button look="quiet" onClick={() => confirm(`Discard ${record.file}?`) && saved.remove([record])}>
              Discard
            </Button>
          </li>
        ))}
      </ul>
      {items.map(({ id, title, points }, index) => {
        const mark = counted.marks[id];
        return (
          <section key={id} className="tool">
            <div className="button-row">
              <h3 className="grows">{title}</h3>
              {cells[index].isOverridden && (
                <Button look="quiet" onClick={() => override(id, null)}>
                  Undo the override
                </Button>
              )}
              <span>
                <PointsField
                  label={`Points for ${title}`}
                  value={cells[index].points}
                  onChange={(next) => override(id, next)}
                />
                {` of ${points}`}
              </span>
            </div>
            {cells[index].points > points && (
              <p className="notice warning" role="status">
                That is more than this item is worth. It counts as extra credit.
              </p>
            )}
            {mark && Object.hasOwn(counted.handIn.work, id) && (
              <pre className="student-code scrolls" tabIndex={0}>
                {counted.handIn.work[id]}
              </pre>
            )}
            <div className="verdict" data-outcome={mark?.isPassed ? 'passed' : 'wrong'}>
              <p>
                {mark?.message ?? 'Not tried.'}
                {mark?.isReference && ' This code is identical to the book’s solution.'}
              </p>
              {mark?.failedCase && <FailedCaseView {...mark.failedCase} />}
            </div>
          </section>
        );
      })}
    </Dialog>
  );
}
