import { contentsOf, stateAt, valueIn } from '../engine/trace/contents.ts';
import type { Call, Stored, Trace } from '../engine/trace/trace.ts';

export interface Variable {
  name: string;
  value: Stored;
  /** In `Trace.objects`. */
  scope: number;
}

const PATH = /^[\p{ID_Continue}$]+(\??\.#?[\p{ID_Continue}$]+)*$/u;

/** What the code of one call can see after one step. */
export class RecordedFrame {
  readonly id: number;
  readonly call: Call;
  readonly step: number;
  /** Those of the outermost scope come first, shadowed or not. */
  readonly variables: Variable[];
  readonly #trace: Trace;
  readonly #visible: Map<string, Variable>;

  constructor(trace: Trace, id: number, step: number) {
    this.#trace = trace;
    this.id = id;
    this.call = trace.calls[id];
    this.step = step;
    this.variables = this.call.scopes.toReversed().flatMap(({ object: scope }) => {
      const { keys = [], values = [] } = stateAt(trace, scope, step) ?? {};
      return keys.map((name, at) => ({ name, value: values[at], scope }));
    });
    this.#visible = new Map(this.variables.map((variable) => [variable.name, variable]));
  }

  variable(name: string): Variable | undefined {
    return this.#visible.get(name);
  }

  isOwn(name: string): boolean {
    return this.variable(name)?.scope === this.call.scopes[0].object;
  }

  /** The value of a variable or of a path such as `this.items`. Nothing for any other expression. */
  resolve(path: string): Stored {
    if (!PATH.test(path)) return undefined;
    const [name, ...fields] = path.split(/\??\./);
    return fields.reduce((value: Stored, field) => {
      const contents = contentsOf(this.#trace, value, this.step);
      return contents?.kind === 'object' ? valueIn(contents, field) : undefined;
    }, this.variable(name)?.value);
  }
}
