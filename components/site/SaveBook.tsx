import { useEffect, useState, type ReactNode } from 'react';
import { surveyBook, type Saving } from '../../src/offline/save-book.ts';
import { Button } from '../common/Button.tsx';

const megabytes = (bytes: number): string => `${(bytes / 1e6).toFixed(1)} MB`;

export function SaveBook(): ReactNode {
  const [saving, setSaving] = useState<Saving>();
  const [isBusy, setIsBusy] = useState(false);
  const [problem, setProblem] = useState('');
  useEffect(() => {
    if (!navigator.serviceWorker)
      setProblem(
        'This browser cannot keep the book here. That needs HTTPS or localhost, and storage that is not blocked.',
      );
    else
      surveyBook(false, setSaving).catch(() =>
        setProblem(
          'You seem to be offline. Pages that you opened before still work, and the others will once you reconnect.',
        ),
      );
  }, []);

  const save = async (): Promise<void> => {
    setIsBusy(true);
    setProblem('');
    try {
      await surveyBook(true, setSaving);
      await navigator.serviceWorker.ready;
    } catch {
      setProblem(
        'Saving stopped, because the connection dropped or the storage is full. Try again to go on from here.',
      );
    }
    setIsBusy(false);
  };
  const isDone = saving && saving.savedBytes === saving.totalBytes && !isBusy;
  return (
    <div className="tile tool">
      <Button look="primary" disabled={!saving || isBusy || isDone} onClick={() => void save()}>
        {`Save the whole book${saving ? ` (${megabytes(saving.totalBytes)})` : ''}`}
      </Button>
      <progress aria-label="Saved so far" value={saving?.savedBytes ?? 0} max={saving?.totalBytes ?? 1} />
      <p role="status">
        {isDone
          ? 'The whole book is saved on this device.'
          : saving && `${megabytes(saving.savedBytes)} of ${megabytes(saving.totalBytes)} saved.`}
      </p>
      {problem && (
        <p className="notice warning" role="alert">
          {problem}
        </p>
      )}
    </div>
  );
}
