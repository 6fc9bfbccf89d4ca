import { drawCallStack, drawCallTree, type CallRecord } from '../drawing/calls.ts';
import { textOf, type Shape, type Sheet } from '../drawing/shapes.ts';
import type { Frame } from '../engine/runtime/frame.ts';
import { evaluate, fillIn, variablesOf } from './scope.ts';
import type { PanelSpec } from './spec.ts';

/** The calls that a `calls` panel follows. */
export class CallLog {
  readonly #panel: PanelSpec;
  readonly #records = new Map<Frame, CallRecord>();

  constructor(panel: PanelSpec) {
    this.#panel = panel;
  }

  called(frame: Frame): void {
    if (!this.#panel.calls?.split(/[\s,]+/).includes(frame.name)) return;
    const args = Object.values(frame.variables()).map((value) => textOf(value, 8));
    const label = this.#panel.text
      ? fillIn(this.#panel.text, variablesOf(frame))
      : `${frame.name}(${args.join(', ')})`;
    this.#records.set(frame, {
      id: this.#records.size,
      caller: this.#open(frame.caller).at(-1)?.id ?? -1,
      label,
    });
  }

  leaving(frame: Frame): void {
    const record = this.#records.get(frame);
    const { note } = this.#panel;
    if (record)
      record.result = textOf(
        note ? evaluate(note, { ...variablesOf(frame), result: frame.result }) : frame.result,
      );
  }

  draw(top: Frame | undefined, sheet: Sheet): Shape[] {
    const open = this.#open(top);
    if (this.#panel.as === 'stack') return drawCallStack(open, sheet);
    return drawCallTree([...this.#records.values()], open.at(-1)?.id ?? -1, sheet.width);
  }

  #open(top: Frame | undefined): CallRecord[] {
    const open: CallRecord[] = [];
    for (let frame = top; frame; frame = frame.caller) {
      const record = this.#records.get(frame);
      if (record) open.unshift(record);
    }
    return open;
  }
}
