import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { readBook } from '../../src/book/book.ts';
import { chosenOption } from '../../src/tasks/question.ts';
import { chapterIds } from '../support/book.ts';

const items = (await readBook()).pages.flatMap((page) => page.items);
const choices = items.filter(({ question }) => question?.kind === 'choice');

test('every answer that version 1 stored as text is judged as it was', () => {
  const released = Object.entries(JSON.parse(readFileSync('tests/formats/choices-1.json', 'utf8')));
  for (const [id, verdicts] of released.filter(([each]) => chapterIds.includes(each.split('/')[0]))) {
    const { question } = choices.find((item) => item.id === id);
    for (const [text, isRight] of Object.entries(verdicts))
      expect(chosenOption(question, text)?.correct, `${id}: ${text}`).toBe(isRight);
  }
});
