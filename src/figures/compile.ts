import { compile, type Workspace } from '../engine/compile/compile.ts';
import { instrument } from '../engine/compile/instrument.ts';
import type { Library } from '../engine/program.ts';
import type { Figure, Moment } from './play.ts';
import { ENTRY, filesOf } from './source.ts';
import type { FigureSpec, MomentSpec } from './spec.ts';

const squeezed = (code: string): string => code.replace(/\s+/g, '');

/** Turns what an author wrote into a program, and finds each moment in it. */
export function compileFigure(spec: FigureSpec, library: Library, setupFile?: Workspace): Figure {
  const files = filesOf(spec, library, setupFile);
  const program = compile({ entry: ENTRY, files }, library, 'figure');
  const statements = Object.keys(program.modules).flatMap((file) => {
    const text = files[file] ?? library.files[file];
    const lines = text.split('\n');
    return instrument(file, text, 'figure').statements.map((each) => ({
      ...each,
      file,
      code: lines[each.line - 1].trim(),
    }));
  });

  const locate = (moment: MomentSpec): Moment => {
    const functionName = moment.enter ?? moment.leave ?? moment.in;
    const candidates = statements.filter(
      (each) => functionName === undefined || each.functionName === functionName,
    );
    if (candidates.length === 0) throw new Error(`The figure's code has no function named ${functionName}.`);
    const wanted = moment.at ?? moment.after;
    if (wanted === undefined)
      return { ...moment, trigger: `${moment.enter ? 'enter' : 'leave'} ${functionName}` };
    // "return -1 #2" picks the second of the statements that start alike.
    const [, start, ordinal] = /^(.*?)(?: #(\d))?$/s.exec(wanted) ?? [];
    const matching = candidates.filter(({ text }) => squeezed(text).startsWith(squeezed(start)));
    const called = matching.filter((each) =>
      new RegExp(`\\b${each.functionName.split('.').at(-1)}\\(`).test(spec.run),
    );
    const found = called.length > 0 ? called : matching;
    const match = ordinal ? found[Number(ordinal) - 1] : found.length === 1 ? found[0] : undefined;
    if (!match) {
      const places = found.map((each) => `${each.functionName} (${each.file}:${each.line})`).join(', ');
      throw new Error(
        found.length > 1 && !ordinal
          ? `The moment "${wanted}" matches several statements: ${places}. Add "in", more of the text, or " #2".`
          : `The moment "${wanted}" starts no statement in ${functionName ?? "the figure's code"}.`,
      );
    }
    const code = match.file in files ? undefined : match.code;
    return { ...moment, code, trigger: `${match.file} ${moment.at ? match.id : ~match.id}` };
  };
  return { ...spec, program, moments: spec.moments.map(locate) };
}
