import type { ReactNode } from 'react';
import { exportProgress, importProgress, PROGRESS_FILE } from '../../src/progress/transfer.ts';
import { download } from '../../src/site/download.ts';
import { bytesOf } from '../../src/site/text-file.ts';
import { Button } from '../common/Button.tsx';
import { FileButton } from '../common/FileButton.tsx';
import { useReport } from '../common/use-report.tsx';

export function Transfer(): ReactNode {
  const [report, attempt] = useReport();
  const save = (): string => {
    download('stepwise-progress.json', exportProgress(), 'application/json');
    return 'Saved stepwise-progress.json.';
  };
  const open = async (file: File): Promise<string> =>
    `Imported ${importProgress(await bytesOf(file, PROGRESS_FILE))} records and merged them with the work here.`;
  return (
    <div className="tool">
      <p>
        Importing merges. Where both devices have code for one exercise, the newer is shown and the older
        stays under “Your other versions”.
      </p>
      <div className="button-row">
        <Button onClick={() => void attempt(save)}>Export everything</Button>
        <FileButton onFiles={([file]) => void attempt(() => open(file))}>Import a file</FileButton>
      </div>
      {report}
    </div>
  );
}
