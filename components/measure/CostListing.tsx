import { useMemo, useState, type CSSProperties, type ReactNode } from 'react';
import type { LineCost } from '../../src/engine/measure/report.ts';
import type { Files } from '../../src/engine/program.ts';
import { highlightedLines } from '../common/highlighted-lines.tsx';
import { stretchesOf, type Stretch } from './stretches.ts';

interface Props {
  lines: LineCost[];
  sources: Files;
}

const nameOf = (path: string): string => path.slice(path.lastIndexOf('/') + 1);

function percentOf(share: number): string {
  return share < 0.005 ? '<1%' : `${Math.round(100 * share)}%`;
}

function Gutter({ cost }: { cost?: LineCost }): ReactNode {
  return (
    <td className="cost">
      {cost && (
        <div>
          <span className="share" style={{ '--share': cost.share } as CSSProperties}>
            {percentOf(cost.share)}
          </span>{' '}
          <span className="class">{cost.growth === '1' ? 'constant' : cost.growth}</span>
        </div>
      )}
    </td>
  );
}

function Fold({ from, to, children }: Stretch & { children: ReactNode }): ReactNode {
  const [isOpen, setIsOpen] = useState(false);
  return (
    <>
      <tr className="fold">
        <td className="cost" />
        <td colSpan={2}>
          <button type="button" className="link" aria-expanded={isOpen} onClick={() => setIsOpen(!isOpen)}>
            {`${isOpen ? 'Hide' : 'Show'} lines ${from} to ${to}`}
          </button>
        </td>
      </tr>
      {isOpen && children}
    </>
  );
}

interface FileProps {
  file: string;
  source: string;
  costs: LineCost[];
}

function FileCosts({ file, source, costs }: FileProps): ReactNode {
  const culprit = costs.find(({ isCulprit }) => isCulprit)?.line;
  const code = useMemo(() => highlightedLines(source.trimEnd()), [source]);
  const indents = source.split('\n').map((text) => text.length - text.trimStart().length);
  const byLine = new Map(costs.map((cost) => [cost.line, cost]));
  const rowsOf = ({ from, to }: Stretch): ReactNode =>
    code.slice(from - 1, to).map((parts, index) => {
      const line = from + index;
      return (
        <tr key={line} className={line === culprit ? 'culprit' : undefined}>
          <Gutter cost={byLine.get(line)} />
          <th scope="row">
            {line === culprit && (
              <span role="img" aria-label="The costly line">
                ▸
              </span>
            )}
            {line}
          </th>
          <td className="source" style={{ '--indent': indents[line - 1] } as CSSProperties}>
            {parts}
          </td>
        </tr>
      );
    });
  return (
    <div className="code-window cost-listing" role="group" aria-label={`Cost of each line of ${file}`}>
      <table>
        <thead>
          <tr>
            <th className="cost" scope="col">
              <div>
                <span className="share">steps</span> <span className="class">growth</span>
              </div>
            </th>
            <th colSpan={2} scope="col">
              {nameOf(file)}
            </th>
          </tr>
        </thead>
        <tbody>
          {stretchesOf(code.length, [...byLine.keys()]).map((stretch) =>
            stretch.isFoldable ? (
              <Fold key={stretch.from} {...stretch}>
                {rowsOf(stretch)}
              </Fold>
            ) : (
              rowsOf(stretch)
            ),
          )}
        </tbody>
      </table>
    </div>
  );
}

/** The measured code, with each line's share of the steps and its growth beside it. */
export function CostListing({ lines, sources }: Props): ReactNode {
  const files = [...new Set(lines.map(({ file }) => file))].filter((file) => file in sources);
  return files.map((file) => (
    <FileCosts
      key={file}
      file={file}
      source={sources[file]}
      costs={lines.filter((cost) => cost.file === file)}
    />
  ));
}
