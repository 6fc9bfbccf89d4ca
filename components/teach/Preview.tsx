import type { ReactNode } from 'react';
import type { Assignable } from '../../src/classroom/catalog.ts';
import { escapeMarkup } from '../../src/classroom/lms/xml.ts';
import { Button } from '../common/Button.tsx';
import { copyText } from '../common/clipboard.ts';
import { Dialog } from '../common/Dialog.tsx';
import { useReport } from '../common/use-report.tsx';

/** The item itself, as it looks when embedded in another site. */
export function Preview({ item: { url, title }, onClose }: { item: Assignable; onClose(): void }): ReactNode {
  const [report, attempt] = useReport();
  const [path, anchor] = url.split('#');
  const source = `${location.origin}${path}?embed${anchor ? `=${anchor}` : ''}`;
  const code = `<iframe src="${source}" title="${escapeMarkup(title)}" width="100%" height="800" allow="clipboard-write"></iframe>`;
  return (
    <Dialog title={title} onClose={onClose}>
      <iframe className="preview" src={source} title={`Preview of ${title}`} />
      <Button
        onClick={() =>
          void attempt(async () =>
            (await copyText(code)) ? 'Copied. Paste it into a page of your LMS as HTML.' : code,
          )
        }
      >
        Copy embed code
      </Button>
      {report}
    </Dialog>
  );
}
