import { contents } from '../../content/contents.ts';

export const outline = contents
  .flatMap(({ title, chapters }) =>
    Object.entries(chapters).map(([id, names]) => ({
      id,
      part: title,
      sections: names.map((name) => `${id}/${name}`),
    })),
  )
  .map((chapter, index) => ({ ...chapter, number: index + 1 }));

/** `STEPWISE_CHAPTERS=arrays,searching` limits the build and the book's tests to those. */
const wanted = process.env.STEPWISE_CHAPTERS?.split(',');
const unknown = wanted?.find((name) => !outline.some(({ id }) => id === name));
if (unknown !== undefined)
  throw new Error(`STEPWISE_CHAPTERS names "${unknown}", which is not in content/contents.ts.`);

export const selectedChapters = outline.filter(({ id }) => wanted?.includes(id) ?? true);
