import { performOn, type Connection, type Perform } from './jobs.ts';

export interface SharedWorker {
  /** For `grade` jobs alone, one at a time. */
  perform: Perform;
  close(): void;
}

/**
 * One worker for all the checks of one hand-in, since starting a worker takes
 * longer than most checks. Two students must never share one.
 */
export function sharedWorker(connect: () => Connection): SharedWorker {
  let connection: Connection | undefined;
  const close = (): void => {
    connection?.close();
    connection = undefined;
  };
  const perform: Perform = async (job, options) => {
    const isUsed = connection !== undefined;
    connection ??= connect();
    try {
      return await performOn({ send: connection.send, close() {} }, job, options);
    } catch (error) {
      close();
      // What an earlier answer left behind must not count against this one.
      if (isUsed && !options?.signal?.aborted) return perform(job, options);
      throw error;
    }
  };
  return { perform, close };
}
