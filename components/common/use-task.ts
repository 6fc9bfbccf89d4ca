import { useEffect, useState } from 'react';
import { fetchTask, type Task } from '../../src/tasks/task.ts';

/** A question or an exercise, or else what to say while there is none. */
export function useTask(id: string): Task | string {
  const [loaded, setLoaded] = useState<{ id: string; task: Task | string }>();
  useEffect(() => {
    void fetchTask(id)
      .catch(() => 'This could not be loaded. Check your connection.')
      .then((task) => setLoaded({ id, task }));
  }, [id]);
  return loaded?.id === id ? loaded.task : 'Loading…';
}
