import type { ReactNode } from 'react';
import type { Assigned } from '../../src/classroom/catalog.ts';
import { formatInstant } from '../../src/classroom/deadline.ts';
import type { Cell, Gradebook, Row } from '../../src/classroom/gradebook.ts';
import { settling, type Submission } from '../../src/classroom/identity/credit.ts';
import { discarding, overriding } from '../../src/classroom/overrides.ts';
import { keyOf } from '../../src/classroom/results.ts';
import type { RosterEntry } from '../../src/classroom/roster/entry.ts';
import { versionNote } from '../../src/classroom/row-notes.ts';
import { Button } from '../common/Button.tsx';
import { Dialog } from '../common/Dialog.tsx';
import { Sentence } from '../common/Sentence.tsx';
import { FailedCaseView } from '../exercise/FailedCaseView.tsx';
import { CreditPicker } from './CreditPicker.tsx';
import { PointsField } from './PointsField.tsx';
import type { SavedResults } from './use-results.ts';

interface Props {
  row: Row;
  book: Gradebook;
  saved: SavedResults;
  onClose(): void;
}

function HandIns({ row: { handIns, overrides }, book, saved, onClose }: Props): ReactNode {
  const discard = (handIn: Submission): void => {
    if (!confirm(`Discard ${handIn.records[0].file}?`)) return;
    const kept = handIns.filter((each) => each !== handIn).flatMap(({ records }) => records);
    saved.change(discarding(handIn.records, kept, overrides));
    if (kept.length === 0) onClose();
  };
  const settle = (handIn: Submission, student?: RosterEntry): void => {
    saved.change(settling(handIn, student));
    onClose();
  };
  return (
    <ul className="rows conflicts">
      {handIns.map((each, index) => {
        const [{ file, handIn }] = each.records;
        const details = [
          `${formatInstant(handIn.at)}, by the student’s clock`,
          `typed “${handIn.student.name}” and “${handIn.student.id}”`,
          versionNote(handIn, book.versions),
        ];
        return (
          <li key={keyOf(each.records[0])}>
            <div>
              {`${index === 0 ? 'Counts' : 'Earlier'}: ${file}`}
              <small>{details.join(' · ')}</small>
            </div>
            <span className="button-row">
              {each.settlement ? (
                <Button look="quiet" onClick={() => settle(each)}>
                  Undo the credit
                </Button>
              ) : (
                <CreditPicker book={book} onPick={(student) => settle(each, student)} />
              )}
              <Button look="quiet" onClick={() => discard(each)}>
                Discard
              </Button>
            </span>
          </li>
        );
      })}
    </ul>
  );
}

const WITHOUT_MARK: Partial<Record<Cell['state'], string>> = {
  untried: 'Not tried.',
  unasked: 'The version that this student answered did not have this item.',
  unchecked: 'This answer has not been checked.',
};

function Answer({
  row,
  item,
  cell,
  saved,
}: Pick<Props, 'row' | 'saved'> & { item: Assigned; cell: Cell }): ReactNode {
  const { counted, overrides } = row;
  const [mark, { work }] = [counted.marks[item.id], counted.handIn];
  const override = (points?: number): void => saved.change(overriding(overrides, counted, item.id, points));
  return (
    <section className="tool">
      <div className="button-row">
        <h3 className="grows">{item.title}</h3>
        {cell.override && (
          <Button look="quiet" onClick={() => override()}>
            Undo the override
          </Button>
        )}
        <span>
          <PointsField label={`Points for ${item.title}`} value={cell.points} onChange={override} />
          {` of ${item.points}`}
        </span>
      </div>
      {cell.lapsed && (
        <p className="notice">{`You gave ${cell.lapsed.points} to another answer. This one has its own score.`}</p>
      )}
      {cell.points > item.points && (
        <p className="notice warning" role="status">
          That is more than this item is worth. It counts as extra credit.
        </p>
      )}
      {Object.hasOwn(work, item.id) && (
        <pre className="student-code scrolls" tabIndex={0}>
          {mark?.shown ?? work[item.id]}
        </pre>
      )}
      <div className="verdict" data-outcome={mark?.isPassed ? 'passed' : 'wrong'}>
        <p>
          <Sentence text={mark?.message ?? WITHOUT_MARK[cell.state] ?? ''} />
          {mark?.isReference && ' This code is identical to the book’s solution.'}
        </p>
        {mark?.failedCase && <FailedCaseView {...mark.failedCase} />}
      </div>
    </section>
  );
}

export function StudentWork(props: Props): ReactNode {
  const { row, book, saved, onClose } = props;
  return (
    <Dialog title={row.name} onClose={onClose}>
      <HandIns {...props} />
      {book.items.map((item, index) => (
        <Answer key={item.id} row={row} item={item} cell={row.cells[index]} saved={saved} />
      ))}
    </Dialog>
  );
}
