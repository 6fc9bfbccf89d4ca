import { useState, type ReactNode } from 'react';
import {
  clearProgress,
  downloadProgress,
  importProgress,
  PROGRESS_FILE,
} from '../../src/storage/transfer.ts';
import { bytesOf } from '../../src/text/text-file.ts';
import { urlOf } from '../../src/links/urls.ts';
import { isFramed, learner } from '../../src/storage/frame-name.ts';
import { SEVEN_DAYS } from '../../src/storage/keeping.ts';
import { Button } from '../common/Button.tsx';
import { FileButton } from '../common/FileButton.tsx';
import { useReport } from '../common/use-report.tsx';

export function Transfer(): ReactNode {
  const [report, attempt] = useReport();
  const [isClearing, setIsClearing] = useState(false);
  const open = async (file: File): Promise<string> =>
    `Imported ${importProgress(await bytesOf(file, PROGRESS_FILE))} records and merged them with the work here.`;
  const exportFirst = (): string => {
    const said = downloadProgress();
    setIsClearing(true);
    return said;
  };
  const clear = (): string => {
    clearProgress();
    setIsClearing(false);
    return 'Your work is cleared from this computer. Import the file to go on with it.';
  };
  return (
    <div className="tool controls">
      <p>
        {`Your work is saved only in this browser. ${SEVEN_DAYS} `}
        An export keeps it safe, and takes it to another device. Importing merges: where both have code for
        one exercise, the newer is shown and the older stays under “Your other versions”.
      </p>
      {isFramed && (
        <p>
          To carry work out of this frame, export it here and import it at{' '}
          <a href={urlOf('progress/#move')} target="_blank">
            the book’s direct link
          </a>
          . To bring work in, do it the other way round.
        </p>
      )}
      <div className="button-row">
        <Button onClick={() => void attempt(downloadProgress)}>Export everything</Button>
        <FileButton onFiles={([file]) => void attempt(() => open(file))}>Import a file</FileButton>
        {!learner && (
          <Button look="quiet" onClick={() => void attempt(exportFirst)}>
            Clear my work from this computer
          </Button>
        )}
      </div>
      {report}
      {isClearing && (
        <div className="notice warning tool">
          <p>
            Check that the file is in your downloads, and take it with you. Clearing deletes your code,
            answers and name from this browser.
          </p>
          <div className="button-row">
            <Button onClick={() => void attempt(clear)}>Clear it now</Button>
            <Button look="quiet" onClick={() => setIsClearing(false)}>
              Keep my work
            </Button>
          </div>
        </div>
      )}
    </div>
  );
}
