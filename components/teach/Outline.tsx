import { useState, type ReactNode } from 'react';
import { sum, type Assignment } from '../../src/classroom/assignment.ts';
import { assignablesIn, formatMinutes, itemsWith, type Assignable } from '../../src/classroom/catalog.ts';
import { Button } from '../common/Button.tsx';
import type { LoadedBook } from '../common/use-book.ts';
import { Preview } from './Preview.tsx';

interface Props extends LoadedBook {
  items: Assignment['items'];
  onChange(items: Assignment['items']): void;
}

/** The book as a tree of checkboxes. A chapter or a section stands for all that is in it. */
export function Outline({ book, catalog, items, onChange }: Props): ReactNode {
  const [query, setQuery] = useState('');
  const [openIds, setOpenIds] = useState<string[]>([]);
  const [previewed, setPreviewed] = useState<Assignable>();
  const picked = new Set(items.map(({ id }) => id));
  const words = query.toLowerCase().split(/\s+/).filter(Boolean);
  const matches = (...texts: string[]): boolean =>
    words.every((word) => texts.join(' ').toLowerCase().includes(word));

  const line = (label: string, group: Assignable[], button: ReactNode): ReactNode => {
    const count = group.filter(({ id }) => picked.has(id)).length;
    const toggle = (): void =>
      onChange(
        count < group.length
          ? itemsWith(items, group, catalog)
          : items.filter(({ id }) => !group.some((each) => each.id === id)),
      );
    return (
      <div className="pick">
        <label>
          <input
            type="checkbox"
            checked={count === group.length}
            ref={(box) => void (box && (box.indeterminate = count > 0 && count < group.length))}
            onChange={toggle}
          />
          {label}
        </label>
        <small>{formatMinutes(sum(group.map(({ minutes }) => minutes)))}</small>
        {button}
      </div>
    );
  };
  const branch = (id: string, label: string, group: Assignable[], children: ReactNode): ReactNode => {
    const isOpen = openIds.includes(id) !== words.length > 0;
    const toggle = (): void =>
      setOpenIds(openIds.includes(id) ? openIds.filter((each) => each !== id) : [...openIds, id]);
    return (
      <li key={id}>
        {line(
          label,
          group,
          <Button
            icon={isOpen ? 'up' : 'down'}
            look="quiet"
            label={`Parts of ${label}`}
            aria-expanded={isOpen}
            onClick={toggle}
          />,
        )}
        {isOpen && <ul>{children}</ul>}
      </li>
    );
  };

  const chapters = book.chapters.flatMap((chapter) => {
    const sections = chapter.sections.flatMap((section) => {
      const all = assignablesIn(section);
      const shown = all.filter(({ title }) =>
        matches(chapter.title, section.title, section.summary, ...section.keywords, title),
      );
      const leaves = shown.map((item) => (
        <li key={item.id}>
          {line(
            item.kind === 'reading'
              ? 'Read the section'
              : `${item.kind === 'exercise' ? 'Exercise' : 'Question'}: ${item.title}`,
            [item],
            <Button
              icon="search"
              look="quiet"
              label={`Preview ${item.title}`}
              onClick={() => setPreviewed(item)}
            />,
          )}
        </li>
      ));
      return shown.length > 0 ? [branch(section.id, `${section.number} ${section.title}`, all, leaves)] : [];
    });
    return sections.length > 0
      ? [
          branch(
            chapter.id,
            `${chapter.number}. ${chapter.title}`,
            chapter.sections.flatMap(assignablesIn),
            sections,
          ),
        ]
      : [];
  });

  return (
    <section className="tile tool" aria-label="Pick the work">
      <h2>1. Pick the work</h2>
      <label className="field">
        Filter the outline
        <input
          type="search"
          value={query}
          onChange={({ target }) => (setQuery(target.value), setOpenIds([]))}
        />
      </label>
      {chapters.length > 0 ? (
        <ul className="outline">{chapters}</ul>
      ) : (
        <p>Nothing matches. Try fewer words.</p>
      )}
      {previewed && <Preview item={previewed} onClose={() => setPreviewed(undefined)} />}
    </section>
  );
}
