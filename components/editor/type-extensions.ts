import { autocompletion, type CompletionSource } from '@codemirror/autocomplete';
import { linter } from '@codemirror/lint';
import type { EditorState, Extension } from '@codemirror/state';
import { hoverTooltip, tooltips } from '@codemirror/view';
import type { Files } from '../../src/engine/program.ts';
import { askTypes } from '../../src/type-checker/client.ts';
import type { Query } from '../../src/type-checker/service.ts';
import { element } from '../site/elements.ts';

export interface TypeOptions {
  path: string;
  files(): Files;
  /** Hears the file's first error after each check, or undefined. */
  onTypeError(description: string | undefined): void;
}

/** Type errors, types on hover and completion, all answered by a worker. */
export function typeExtensions({ path, files, onTypeError }: TypeOptions): Extension {
  const about = (state: EditorState, position = 0): Omit<Query, 'kind'> => ({
    files: { ...files(), [path]: state.doc.toString() },
    path,
    position,
  });

  const complete: CompletionSource = async (context) => {
    const word = context.matchBefore(/[\w$#]+/);
    if (!word && !context.explicit && !context.matchBefore(/\./)) return null;
    const options = await askTypes({ kind: 'completions', ...about(context.state, context.pos) });
    return options ? { from: word?.from ?? context.pos, options, validFor: /^[\w$#]*$/ } : null;
  };

  return [
    tooltips({ position: 'fixed' }),
    // Nothing is chosen until an arrow key is pressed, so Enter still makes a new line.
    autocompletion({ override: [complete], icons: false, selectOnOpen: false }),
    linter(
      async ({ state }) => {
        const errors = (await askTypes({ kind: 'errors', ...about(state) })) ?? [];
        const [first] = errors;
        onTypeError(first && `line ${state.doc.lineAt(first.from).number}: ${first.text}`);
        return errors.map(({ from, to, text }) => ({ from, to, message: text, severity: 'error' }));
      },
      { delay: 400 },
    ),
    hoverTooltip(async ({ state }, position) => {
      const found = await askTypes({ kind: 'hover', ...about(state, position) });
      if (!found) return null;
      const dom = element(
        'div',
        { className: 'type-tip' },
        element('code', {}, found.text),
        found.documentation,
      );
      return { pos: found.from, end: found.to, create: () => ({ dom }) };
    }),
  ];
}
