import { createCssVariablesTheme, createHighlighter } from 'shiki';

/** Colors come from CSS variables, which the editor and both themes share. */
export const codeTheme = createCssVariablesTheme({ name: 'stepwise', variablePrefix: '--code-' });

let highlighter: ReturnType<typeof createHighlighter> | undefined;

export async function highlight(code: string): Promise<string> {
  highlighter ??= createHighlighter({ themes: [codeTheme], langs: ['ts'] });
  // Without this, a busy machine leaves a line uncolored after half a second.
  return (await highlighter).codeToHtml(code, { lang: 'ts', theme: 'stepwise', tokenizeTimeLimit: 0 });
}
