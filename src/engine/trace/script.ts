// What the compiler knows about a traced file. A recording points into these tables.

/** An index that is a variable, or `this.field`, plus a whole number: `i - 1` has the offset -1. */
export interface Indexer {
  variable: string;
  offset: number;
}

/** An expression whose value is reported each time it is worked out. */
export interface Probe {
  /** As the code spells it, without types. */
  text: string;
  /** Whether the recording keeps the value, for a caption. */
  isKept?: boolean;
  /** It is kept only to show that it ran, without its value. */
  isMarker?: boolean;
  /** It reports a variable's value, and not that of the expression that it wraps. */
  isAside?: boolean;
  /** It is what a `for…of` goes through. */
  isLooped?: boolean;
  /** Where its frame holds the value until a touch needs it. */
  slot?: number;
  touch?: Touch;
}

/** How an expression reaches into an object or a text. */
export interface Touch {
  /** `turn` is a turn of `for…of`, and `call` a method such as `push` or `get`. */
  kind: 'read' | 'write' | 'call' | 'turn';
  /** The probe of the object. */
  object: number;
  /** The probe of the index in `a[index]`, or of a method's first argument. */
  key?: number;
  /** The field in `a.name`, or the method. A private one starts with `#`. */
  name?: string;
  /** What the index is made of. For a turn, the loop's variable. */
  indexer?: Indexer;
}

/** An expression as a caption works it out. */
export interface Term {
  text: string;
  /** Absent from a literal, which is its own value. */
  probe?: number;
  /**
   * A `sum` is any operator, or a function of `Math`. A `place` is a variable, a field or a cell. `logic` is
   * `&&` or `||`, and `fallback` is `??`. A `choice` has a test and two branches. A `path` is what comes before a dot or an index.
   */
  kind:
    | 'literal'
    | 'function'
    | 'place'
    | 'call'
    | 'sum'
    | 'not'
    | 'logic'
    | 'fallback'
    | 'choice'
    | 'path'
    | 'other';
  /** Its text, cut around the terms inside it: operands, indexes or arguments. */
  parts?: (string | Term)[];
}

/** One thing that a statement may do. It did if the probe that it names reported. */
export type Clause =
  | { kind: 'test'; term: Term }
  | { kind: 'do' | 'return' | 'throw' | 'switch' | 'yield' | 'await'; term?: Term }
  | { kind: 'jump'; word: 'break' | 'continue' | 'debugger' }
  /** The probe `turn` reports once for each item. */
  | { kind: 'each'; names: string[]; term: Term; turn: number }
  | { kind: 'catch'; names: string[] }
  | Setting;

/** A declaration, an assignment, `++`, `--` or `delete`. */
export interface Setting {
  kind: 'declare' | 'assign' | 'delete';
  /** Absent if it always happens. */
  probe?: number;
  /** A variable's name, or a field or cell, whose probe has a `write` touch. */
  targets: (string | Term)[];
  /** For each target that is a variable, the probes of its old and new values. */
  values: { before?: number; after?: number }[];
  /** The right side, and the operator of `+=` and its kin. */
  term?: Term;
  operator?: string;
  /** Set if the right side is arithmetic on variables alone, as `(low + high) >> 1` is: those variables. */
  sources?: string[];
}

/** A statement, a loop's head or the start of a function. */
export interface Statement {
  line: number;
  /** Where the part that runs as one step ends. */
  lastLine: number;
  clauses: Clause[];
  /** The head of the nearest loop of the same function. A head names itself. */
  loop?: number;
  /** For a head, the head of the loop around it. */
  outerLoop?: number;
  /** The first line of the function that it is in, which tells functions apart. 0 at the top level. */
  owner: number;
  /** The closing brace of a function, where it returns if nothing else does. */
  isBrace?: boolean;
}

export interface Script {
  statements: Statement[];
  probes: Probe[];
}
