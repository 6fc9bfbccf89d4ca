import type { ReactNode } from 'react';
import { Button } from '../common/Button.tsx';
import type { OpenFiles } from './use-files.ts';

/** Code that a reset, a link or an import replaced. */
export function Versions({ open: { otherVersions, replace } }: { open: OpenFiles }): ReactNode {
  if (otherVersions.length === 0) return undefined;
  return (
    <details className="versions controls">
      <summary>{`Your other versions (${otherVersions.length})`}</summary>
      {otherVersions.toReversed().map((files, index) => (
        <div key={index}>
          <pre className="scrolls" tabIndex={0}>
            {Object.values(files).join('\n')}
          </pre>
          <Button onClick={() => replace(files)}>Bring this back</Button>
        </div>
      ))}
    </details>
  );
}
