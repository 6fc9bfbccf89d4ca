import { readdirSync, readFileSync } from 'node:fs';

/** A program as a reader might paste it, with the classes that were derived for it. */
function entryOf(text) {
  const [header, ...lines] = text.split('\n');
  const [id, subject, classes] = header.split(' | ');
  const expected = classes.includes(':')
    ? classes.split(', ').map((each) => `${subject}.${each}`.split(': '))
    : [[subject, classes]];
  return { id, code: lines.join('\n'), expected };
}

export function corpusIn(folder) {
  return readdirSync(folder)
    .filter((name) => name.endsWith('.txt'))
    .flatMap((name) =>
      readFileSync(`${folder}/${name}`, 'utf8')
        .split(/^\/\/\/\/ /m)
        .slice(1),
    )
    .map(entryOf);
}
