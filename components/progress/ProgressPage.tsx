import type { ReactNode } from 'react';
import { sectionsOf, tasksOf, type SectionEntry } from '../../src/book/model.ts';
import { isSolved, visits } from '../../src/storage/work.ts';
import { StorageWarning } from '../common/StorageWarning.tsx';
import { useBook } from '../common/use-book.ts';
import { useSavedWork } from '../common/use-stored.ts';
import { Review } from './Review.tsx';
import { Transfer } from './Transfer.tsx';

const isRead = ({ id }: SectionEntry): boolean => visits.get(id)?.isRead === true;

function tally(sections: SectionEntry[]): { read: number; solved: number; tasks: number } {
  const tasks = sections.flatMap(tasksOf);
  return {
    read: sections.filter(isRead).length,
    solved: tasks.filter(({ id }) => isSolved(id)).length,
    tasks: tasks.length,
  };
}

/** The last section opened, or the one after it if nothing is left to do there. */
function placeIn(sections: SectionEntry[]): SectionEntry | undefined {
  const at = ({ id }: SectionEntry): number => visits.get(id)?.at ?? 0;
  const [last] = sections.filter(at).sort((a, b) => at(b) - at(a));
  const isFinished = last && isRead(last) && tasksOf(last).every(({ id }) => isSolved(id));
  return isFinished ? (sections[sections.indexOf(last) + 1] ?? last) : last;
}

/** The heading appears after the page has loaded, too late for the browser to scroll to it. */
function showIfLinked(heading: HTMLElement | null): void {
  if (heading && location.hash === `#${heading.id}`) heading.scrollIntoView();
}

export function ProgressPage(): ReactNode {
  const loaded = useBook();
  useSavedWork();
  if (typeof loaded === 'string') return <p>{loaded}</p>;
  const sections = sectionsOf(loaded.book);
  const place = placeIn(sections);
  const next = place ?? sections[0];
  const total = tally(sections);
  return (
    <>
      <StorageWarning />
      <a className="tile" href={next.url}>
        <small>{place ? 'Continue where you left off' : 'Start here'}</small>
        <b>{`${next.number} ${next.title}`}</b>
      </a>
      <h2>Review</h2>
      <Review catalog={loaded.catalog} />
      <h2 id="move" ref={showIfLinked}>
        Keep your work, or move it
      </h2>
      <Transfer />
      <h2>Chapters</h2>
      <p>{`You have read ${total.read} of ${sections.length} sections and solved ${total.solved} of ${total.tasks} questions and exercises.`}</p>
      {loaded.book.chapters.map((chapter) => {
        const { read, solved, tasks } = tally(chapter.sections);
        return (
          <details key={chapter.id} className="chapter-progress">
            <summary>
              <span className="grows">{`${chapter.number}. ${chapter.title}`}</span>
              <small>{`${read}/${chapter.sections.length} read · ${solved}/${tasks} solved`}</small>
              <progress aria-hidden="true" value={read + solved} max={chapter.sections.length + tasks} />
            </summary>
            <ul className="rows">
              {chapter.sections.flatMap((section) =>
                [section, ...tasksOf(section)].map(({ id, title, url }) => (
                  <li key={id}>
                    <div>
                      <a href={url}>{id === section.id ? <b>{title}</b> : title}</a>
                    </div>
                    {(id === section.id ? isRead(section) : isSolved(id)) && (
                      <span className="solved-mark">{id === section.id ? 'Read' : 'Solved'}</span>
                    )}
                  </li>
                )),
              )}
            </ul>
          </details>
        );
      })}
    </>
  );
}
