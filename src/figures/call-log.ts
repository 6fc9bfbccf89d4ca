import { drawCallStack, drawCallTree, type CallRecord } from '../drawing/calls.ts';
import { textOf, type Shape, type Sheet } from '../drawing/shapes.ts';
import type { Frame } from '../engine/runtime/frame.ts';
import { fillIn } from './caption.ts';
import { evaluate, variablesOf } from './scope.ts';
import type { PanelSpec } from './spec.ts';

/** An author's note may be longer than a bare result. */
const NOTE_ROOM = 26;

/**
 * The calls that a `calls` panel follows. A tree is a history, so it labels a
 * call as it began. A stack is the present, so its `text` follows each frame's
 * variables, and can name local ones.
 */
export class CallLog {
  readonly #panel: PanelSpec;
  readonly #records = new Map<Frame, CallRecord>();
  readonly #plan: CallRecord[] | undefined;

  /** `rehearsal` is this panel's log from an earlier, identical run. */
  constructor(panel: PanelSpec, rehearsal?: CallLog) {
    this.#panel = panel;
    this.#plan = rehearsal && [...rehearsal.#records.values()];
  }

  called(frame: Frame): void {
    if (!this.#panel.calls?.split(/[\s,]+/).includes(frame.name)) return;
    const args = Object.values(frame.variables()).map((value) => textOf(value, 8));
    this.#records.set(frame, {
      id: this.#records.size,
      caller: this.#open(frame.caller).at(-1)?.[1].id ?? -1,
      label: this.#textOf(frame) ?? `${frame.name}(${args.join(', ')})`,
    });
  }

  leaving(frame: Frame): void {
    const record = this.#records.get(frame);
    const { note } = this.#panel;
    if (!record) return;
    record.result = note
      ? textOf(evaluate(note, { ...variablesOf(frame), result: frame.result }), NOTE_ROOM)
      : textOf(frame.result);
  }

  draw(top: Frame | undefined, sheet: Sheet): Shape[] {
    const open = this.#open(top);
    if (this.#panel.as !== 'stack')
      return drawCallTree([...this.#records.values()], open.at(-1)?.[1].id ?? -1, sheet.width, this.#plan);
    return drawCallStack(
      open.map(([frame, record]) => ({ ...record, label: this.#textOf(frame) ?? record.label })),
      sheet,
    );
  }

  /** Undefined without a `text`, and in a stack while one of its variables is yet to be declared. */
  #textOf(frame: Frame): string | undefined {
    const { text, as } = this.#panel;
    try {
      return text ? fillIn(text, variablesOf(frame)) : undefined;
    } catch (error) {
      if (as === 'stack' && error instanceof ReferenceError) return undefined;
      throw error;
    }
  }

  #open(top: Frame | undefined): [Frame, CallRecord][] {
    const open: [Frame, CallRecord][] = [];
    for (let frame = top; frame; frame = frame.caller) {
      const record = this.#records.get(frame);
      if (record) open.unshift([frame, record]);
    }
    return open;
  }
}
