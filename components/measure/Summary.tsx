import type { ReactNode } from 'react';
import { bigO } from '../../src/engine/measure/growth.ts';
import type { Finding } from '../../src/engine/measure/report.ts';
import { Sentence } from '../common/Sentence.tsx';
import type { Result } from './results.ts';

function Time({ worst, singleCall }: Finding): ReactNode {
  return (
    <>
      <b>{`Time: ${bigO(worst?.series.time)}`}</b>
      {singleCall && <small>{`amortized; one call can take ${bigO(singleCall)}`}</small>}
    </>
  );
}

function Space({ space, worst }: Finding): ReactNode {
  return <b>{`Extra space: ${bigO(space ? space.growth : worst?.series.space)}`}</b>;
}

/** The classes of a single finding. */
export function Headline({ finding }: Result): ReactNode {
  return (
    <>
      <p className="subject">{finding.name}</p>
      {finding.doubt ? (
        <p className="doubt">
          <Sentence text={finding.doubt} />
        </p>
      ) : (
        <div className="classes">
          <span>
            <Time {...finding} />
          </span>{' '}
          <Space {...finding} />
        </div>
      )}
      {finding.bound && !finding.doubt && <p>{`By argument: ${finding.bound}`}</p>}
    </>
  );
}

interface Props {
  results: Result[];
  picked: Result;
  onPick(key: string): void;
}

/** A row for each operation of a structure, or for each of several requests. */
export function ResultTable({ results, picked, onPick }: Props): ReactNode {
  const isComparison = results.some(({ request }) => request !== picked.request);
  return (
    <table className="results">
      <caption>
        {isComparison
          ? 'Pick a row to see its details.'
          : `Pick an operation of ${picked.request.name} to see its details.`}
      </caption>
      <tbody>
        {results.map(({ key, finding }) => (
          <tr key={key} onClick={() => onPick(key)}>
            <th scope="row">
              {/* Its click reaches the row. */}
              <button type="button" className="link" aria-pressed={key === picked.key}>
                {isComparison ? finding.name : (finding.operation ?? finding.name)}
              </button>
              {isComparison && finding.worst && <small>{finding.worst.input}</small>}
            </th>
            {finding.doubt ? (
              <td colSpan={2}>
                <Sentence text={finding.doubt} />
              </td>
            ) : (
              <>
                <td>
                  <Time {...finding} />
                </td>
                <td>
                  <Space {...finding} />
                </td>
              </>
            )}
          </tr>
        ))}
      </tbody>
    </table>
  );
}
