/** A sentence, in which code is set apart. Neither kind of part is ever read as markup. */
export type Phrase = (string | { code: string })[];

const LONGEST_CODE = 90;

export function code(text: string): Phrase {
  return [{ code: text.length > LONGEST_CODE ? `${text.slice(0, LONGEST_CODE - 1)}…` : text }];
}

/** A template tag that joins words and phrases. */
export function say(words: TemplateStringsArray, ...parts: (string | Phrase)[]): Phrase {
  return words.flatMap((word, at) => [word, parts[at] ?? ''].flat()).filter((part) => part !== '');
}

export function joined(phrases: Phrase[], separator: string): Phrase {
  return phrases.flatMap((phrase, at) => (at > 0 ? [separator, ...phrase] : phrase));
}
