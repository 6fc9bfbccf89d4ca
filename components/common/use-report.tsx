import { useState, type ReactNode } from 'react';

export type Attempt = (work: () => string | Promise<string>) => Promise<void>;

/** Runs an action, and shows the sentence that it returns or the error that it throws. */
export function useReport(): [ReactNode, Attempt] {
  const [{ text, isError }, setReport] = useState({ text: '', isError: false });
  const attempt: Attempt = async (work) => {
    try {
      setReport({ text: await work(), isError: false });
    } catch (error) {
      setReport({ text: (error as Error).message, isError: true });
    }
  };
  const report = (
    <>
      <p role="status" className="report">
        {!isError && text}
      </p>
      {isError && (
        <p role="alert" className="notice error">
          {text}
        </p>
      )}
    </>
  );
  return [report, attempt];
}
