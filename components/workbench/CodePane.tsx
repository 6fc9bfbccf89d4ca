import { useEffect, useState, type CSSProperties, type ReactNode } from 'react';
import type { EditorProps } from '../editor/Editor.tsx';
import { loadRunner } from './use-job.ts';

interface Props extends EditorProps {
  /** The book's entry file, highlighted at build time. */
  listing: ReactNode;
  isListingCurrent: boolean;
}

/** The listing, and then the editor in just the same place. */
export function CodePane({ listing, isListingCurrent, ...props }: Props): ReactNode {
  const [editor, setEditor] = useState<typeof import('../editor/Editor.tsx')>();
  const [hasFailed, setHasFailed] = useState(false);
  useEffect(() => {
    // The runner first: Run should not wait behind the editor's download.
    loadRunner()
      .then(() => import('../editor/Editor.tsx'))
      .then(setEditor, () => setHasFailed(true));
  }, []);
  const code = props.files[props.active];
  const plain = (
    <pre className="shiki" tabIndex={0}>
      <code>
        {code.split('\n').map((line, index) => (
          <span key={index} className="line">{`${line}\n`}</span>
        ))}
      </code>
    </pre>
  );
  return (
    <>
      <div className="code-pane" style={{ '--lines': code.split('\n').length } as CSSProperties}>
        {editor ? <editor.Editor {...props} /> : (isListingCurrent && listing) || plain}
      </div>
      <pre className="print-only" aria-hidden="true" data-text={code} />
      {hasFailed && (
        <p className="notice warning">The editor could not be loaded. Check your connection and reload.</p>
      )}
    </>
  );
}
