import { Compartment, StateEffect, StateField, type Extension } from '@codemirror/state';
import { Decoration, EditorView, ViewPlugin, type DecorationSet } from '@codemirror/view';
import type { Problem } from '../../src/engine/problem.ts';
import type { TypeOptions } from './type-extensions.ts';

const setProblem = StateEffect.define<Problem | undefined>();

const problemLine = StateField.define<DecorationSet>({
  create: () => Decoration.none,
  update(marks, { effects, docChanged, state }) {
    const effect = effects.find((each) => each.is(setProblem));
    if (!effect) return docChanged ? Decoration.none : marks;
    const { line, message = '' } = (effect.value as Problem | undefined) ?? {};
    if (!line || line > state.doc.lines) return Decoration.none;
    return Decoration.set(
      Decoration.line({ class: 'cm-errorLine', attributes: { title: message } }).range(
        state.doc.line(line).from,
      ),
    );
  },
  provide: (field) => EditorView.decorations.from(field),
});

export function showProblem(view: EditorView, problem: Problem | undefined): void {
  view.dispatch({ effects: setProblem.of(problem) });
  if (!problem?.line || problem.line > view.state.doc.lines || view.hasFocus) return;
  const { top } = view.lineBlockAt(view.state.doc.line(problem.line).from);
  view.scrollDOM.scrollTop = top - view.scrollDOM.clientHeight / 2;
}

/** Sandpack's wrapper is the tab stop: Enter goes in and Escape comes out. */
const wrapperRole = ViewPlugin.define((view) => {
  const wrapper = view.dom.parentElement;
  // It is marked as a text box too, and one text box cannot hold another.
  for (const name of ['aria-autocomplete', 'aria-multiline']) wrapper?.removeAttribute(name);
  wrapper?.setAttribute('role', 'group');
  wrapper?.setAttribute('aria-label', 'Code. Press Enter to edit, and Escape to leave.');
  return {};
});

/** The wrapper would cancel Enter, which phone keyboards need left alone. */
const ownEnterKey = EditorView.domEventObservers({
  keydown: (event) => void (event.key === 'Enter' && event.stopPropagation()),
});

/** Some phone keyboards curl quotes whatever the page asks for. */
const straightQuotes = EditorView.inputHandler.of((view, from, to, text) => {
  if (!/^[‘’“”]$/.test(text)) return false;
  const insert = /[‘’]/.test(text) ? "'" : '"';
  view.dispatch({ changes: { from, to, insert }, selection: { anchor: from + 1 }, userEvent: 'input.type' });
  return true;
});

let typing: Promise<typeof import('./type-extensions.ts')> | undefined;

/** The type checker is large, so it waits for the first edit on the page. */
function typesOnceEditing(options: TypeOptions): Extension {
  const slot = new Compartment();
  let isAdded = false;
  const listener = EditorView.updateListener.of(({ view, transactions }) => {
    if (transactions.some((each) => each.isUserEvent('input') || each.isUserEvent('delete')))
      typing ??= import('./type-extensions.ts');
    if (!typing || isAdded) return;
    isAdded = true;
    typing.then(
      ({ typeExtensions }) => view.dispatch({ effects: slot.reconfigure(typeExtensions(options)) }),
      // Editing and running work without it.
      () => {},
    );
  });
  return [slot.of([]), listener];
}

export function editorExtensions(options: TypeOptions): Extension[] {
  return [
    problemLine,
    wrapperRole,
    ownEnterKey,
    straightQuotes,
    typesOnceEditing(options),
    EditorView.contentAttributes.of({ autocorrect: 'off', autocapitalize: 'off', spellcheck: 'false' }),
  ];
}
