import { useEffect, useState, type ReactNode } from 'react';
import { SHARE_PREFIX, sharedFiles } from '../../src/links/share.ts';
import { replacedBy } from '../../src/storage/edit.ts';
import { edits, switches } from '../../src/storage/work.ts';
import { Workbench, type WorkbenchProps } from './Workbench.tsx';

/** A workbench that also opens share links. It never runs one unasked. */
export function Playground(props: WorkbenchProps): ReactNode {
  const [notice, setNotice] = useState('');
  const { id, files } = props;
  useEffect(() => {
    const openLink = (): void => {
      if (!location.hash.startsWith(SHARE_PREFIX)) return;
      try {
        edits.set(id, replacedBy(edits.get(id), sharedFiles(location.hash), files, Date.now()));
        // Otherwise a reload would put the link's code over later edits.
        history.replaceState(null, '', location.pathname + location.search);
        const live = switches.get('live') ? ' Live is on, so editing it will run it.' : '';
        setNotice(
          `This code came from a link and has not been run.${live} Code you had here before is under “Your other versions”.`,
        );
      } catch (error) {
        setNotice((error as Error).message);
      }
    };
    openLink();
    addEventListener('hashchange', openLink);
    return () => removeEventListener('hashchange', openLink);
  }, [id, files]);
  return (
    <>
      {notice && (
        <p className="notice" role="alert">
          {notice}
        </p>
      )}
      <Workbench {...props} />
    </>
  );
}
