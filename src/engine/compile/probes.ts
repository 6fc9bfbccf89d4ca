import type { AnyNode } from 'acorn';
import type { Clause, Probe, Setting, Term, Touch } from '../trace/script.ts';
import type { Edits } from './edits.ts';
import { bare, fieldNameOf, indexerOf, isMathCall, oneLine, sourcesOf } from './spelling.ts';
import { childrenOf, isFunction, namesIn, writtenBy, type NodeOf } from './syntax.ts';

type Member = NodeOf<'MemberExpression'>;
type Inner = [AnyNode, Term][];

const LONGEST_TEXT = 120;
const CONSTANT = /^(undefined|Infinity|NaN)$/;
/** Not the program's data, so what is done to them is not recorded. */
const PLATFORM =
  /^(console|process|performance|globalThis|Math|Object|Array|Number|String|BigInt|Symbol|JSON|Date|Promise|Reflect)$/;

/** Wrapped, it would lose the name that it takes from its variable. */
const isNamedByPlace = (node: AnyNode): boolean => isFunction(node) || node.type === 'ClassExpression';

function isLiteral(node: AnyNode): boolean {
  if (node.type === 'UnaryExpression') return node.operator === '-' && isLiteral(node.argument);
  return node.type === 'Literal' || (node.type === 'Identifier' && CONSTANT.test(node.name));
}

function linkBefore(node: AnyNode): AnyNode | undefined {
  return node.type === 'MemberExpression'
    ? node.object
    : node.type === 'CallExpression'
      ? node.callee
      : undefined;
}

/** Whether a `?.` in it can skip what follows it. */
function canSkip(node: AnyNode | undefined): boolean {
  return node !== undefined && (('optional' in node && node.optional) || canSkip(linkBefore(node)));
}

function isPlatform(node: AnyNode): boolean {
  if (node.type === 'MemberExpression') return isPlatform(node.object);
  return (
    node.type === 'Super' ||
    node.type === 'MetaProperty' ||
    (node.type === 'Identifier' && PLATFORM.test(node.name))
  );
}

/**
 * Makes one statement's expressions report their values, and works out its clauses. A probe only
 * passes a value through, so the program still does every read, write and call itself.
 */
export class Prober {
  readonly clauses: Clause[] = [];
  readonly #edits: Edits;
  readonly #probes: Probe[];
  readonly #frame: string;
  #slots = 0;

  constructor(edits: Edits, probes: Probe[], frame: string) {
    this.#edits = edits;
    this.#probes = probes;
    this.#frame = frame;
  }

  textOf({ start, end }: AnyNode): string {
    const text = oneLine(this.#edits.source.slice(start, Math.min(end, start + 4 * LONGEST_TEXT)));
    return text.length > LONGEST_TEXT ? `${text.slice(0, LONGEST_TEXT)}…` : text;
  }

  /** Of two probes on one node, the later reports first. With `aside`, it reports that variable instead. */
  probe(node: AnyNode, details: Partial<Probe>, aside?: string): number {
    const id =
      this.#probes.push({ text: this.textOf(node), ...details, ...(aside && { isAside: true }) }) - 1;
    this.#edits.wrap(node, ` __swAt[${id}](${this.#frame},(`, aside ? `),${aside})` : '))');
    return id;
  }

  /** An expression whose value a caption will tell. */
  term(expression: AnyNode, details: Partial<Probe> = {}): Term {
    const node = bare(expression);
    if (isNamedByPlace(node)) return { kind: 'function', text: '…' };
    if (isLiteral(node) && Object.keys(details).length === 0)
      return { kind: 'literal', text: this.textOf(node) };
    return this.#visit(node, { isKept: true, ...details });
  }

  /** Finds the reads, writes and calls in code whose value is not told. */
  explore(node: AnyNode): void {
    if (!isNamedByPlace(node)) this.#visit(node);
  }

  declare({ id, init }: NodeOf<'VariableDeclarator'>): Setting {
    const targets = namesIn(id);
    const term = init ? this.term(init, { isKept: true }) : undefined;
    const sources = init && id.type === 'Identifier' ? sourcesOf(init) : undefined;
    const values = id.type === 'Identifier' ? [{ after: term?.probe }] : [];
    const setting: Setting = { kind: 'declare', probe: term?.probe, targets, term, sources, values };
    this.clauses.push(setting);
    this.#explorePattern(id);
    return setting;
  }

  #visit(node: AnyNode, details?: Partial<Probe>, canWrap = true): Term {
    const link = node.type === 'ChainExpression' ? node.expression : node;
    const member = link.type === 'CallExpression' ? link.callee : link;
    const mayTouch = canWrap && member.type === 'MemberExpression';
    const probe = canWrap && (details || mayTouch) ? this.probe(node, details ?? {}) : undefined;
    const term = (kind: Term['kind'], inner?: Inner): Term => ({
      kind,
      text: this.textOf(node),
      probe,
      parts: inner && this.#cut(node, inner),
    });
    const operands = (nodes: AnyNode[]): Inner =>
      nodes.map((each) => [bare(each), details?.isKept ? this.term(each) : this.#visit(each)]);
    switch (link.type) {
      case 'Identifier':
      case 'ThisExpression':
        return term(isLiteral(link) ? 'literal' : 'place');
      case 'MemberExpression':
        return term('place', this.#member(link, 'read', probe));
      case 'CallExpression':
        return term(isMathCall(link) ? 'sum' : 'call', this.#call(link, probe));
      case 'NewExpression':
        if (link.callee.type === 'ParenthesizedExpression') this.explore(link.callee);
        return term('call', this.#arguments(link.arguments));
      case 'BinaryExpression':
        return term(
          'sum',
          operands(link.left.type === 'PrivateIdentifier' ? [link.right] : [link.left, link.right]),
        );
      case 'LogicalExpression':
        return term(link.operator === '??' ? 'fallback' : 'logic', operands([link.left, link.right]));
      case 'ConditionalExpression': {
        const test = this.term(link.test, { isKept: true });
        this.clauses.push({ kind: 'test', term: test });
        const branches = [link.consequent, link.alternate].map(bare);
        const inner = branches.map((each): Inner[0] => [each, this.term(each)]);
        return term('choice', [[bare(link.test), test], ...inner]);
      }
      case 'UnaryExpression':
        if (link.operator === 'delete') break;
        // A name that was never declared may be asked its type, but not read.
        if (link.operator === 'typeof' && bare(link.argument).type === 'Identifier') return term('other');
        return isLiteral(link)
          ? term('literal')
          : term(link.operator === '!' ? 'not' : 'sum', operands([link.argument]));
      case 'TaggedTemplateExpression':
        this.#visit(link.tag, undefined, false);
        this.explore(link.quasi);
        return term('other');
      case 'YieldExpression':
      case 'AwaitExpression':
        // Its own report puts the frame back on the stack.
        if (probe === undefined) this.probe(node, { isKept: true });
        this.clauses.push({
          kind: link.type === 'YieldExpression' ? 'yield' : 'await',
          term: this.#pause(link),
        });
        return term('other');
    }
    if (writtenBy(link).length > 0) this.#assign(link);
    else if (!isNamedByPlace(link)) for (const child of childrenOf(link)) this.explore(child);
    return term(isLiteral(link) ? 'literal' : 'other');
  }

  #pause(node: NodeOf<'YieldExpression' | 'AwaitExpression'>): Term | undefined {
    const pause = ` ${this.#frame}.pause(__sw.pausing(${this.#frame},`;
    if (!node.argument) return void this.#edits.wrap(node, '', `${pause}))`);
    this.#edits.wrap(node.argument, pause, '))');
    return this.term(node.argument, { isKept: true });
  }

  #cut(node: AnyNode, inner: Inner): (string | Term)[] {
    const parts: (string | Term)[] = [];
    let at = node.start;
    for (const [{ start, end }, term] of inner) {
      parts.push(oneLine(this.#edits.source.slice(at, start)), term);
      at = end;
    }
    return [...parts, oneLine(this.#edits.source.slice(at, node.end))];
  }

  /** `owner` is the probe that reports when the reach is over. Returns the indexes that are in the text. */
  #member(node: Member, kind: Touch['kind'], owner?: number, firstArgument?: () => Term): Inner {
    const name = node.computed ? undefined : fieldNameOf(node.property);
    // A wrap around part of `a?.b.c` would stop the rest from being skipped.
    const canWrap = node.optional || !canSkip(node.object);
    const isSize = kind === 'read' && (name === 'length' || name === 'size');
    const isOwnMethod = kind === 'call' && (node.computed || node.object.type === 'ThisExpression');
    const isRecorded = owner !== undefined && canWrap && !isSize && !isOwnMethod && !isPlatform(node.object);
    const object = isPlatform(node.object)
      ? undefined
      : this.#visit(node.object, isRecorded ? { slot: this.#slots++ } : undefined, canWrap);
    const index = node.computed ? this.term(node.property, { slot: this.#slots++ }) : undefined;
    const key = index ?? firstArgument?.();
    if (isRecorded && object?.probe !== undefined) {
      const indexer = node.computed ? indexerOf(node.property) : undefined;
      this.#probes[owner].touch = { kind, object: object.probe, key: key?.probe, name, indexer };
    }
    const before: Inner = object?.parts ? [[node.object, { ...object, kind: 'path' }]] : [];
    return index ? [...before, [bare(node.property), index]] : before;
  }

  #call({ callee, arguments: args }: NodeOf<'CallExpression'>, owner?: number): Inner {
    const method = bare(callee);
    if (method.type !== 'MemberExpression') {
      // Wrapped, a method would lose its `this`.
      this.#visit(method, undefined, method.type !== 'ChainExpression' && !canSkip(method));
      return this.#arguments(args);
    }
    const [first] = args;
    const hasKey = first !== undefined && first.type !== 'SpreadElement' && !isNamedByPlace(bare(first));
    let key: Term | undefined;
    const keyOf = (): Term => (key ??= this.term(first, { slot: this.#slots++ }));
    const inner = this.#member(method, 'call', owner, hasKey ? keyOf : undefined);
    const touch = owner === undefined ? undefined : this.#probes[owner].touch;
    if (touch && hasKey) touch.indexer = indexerOf(first);
    return hasKey
      ? [...inner, [bare(first), keyOf()], ...this.#arguments(args.slice(1))]
      : [...inner, ...this.#arguments(args)];
  }

  #arguments(args: AnyNode[]): Inner {
    return args.flatMap((node): Inner => {
      if (node.type !== 'SpreadElement') return [[bare(node), this.term(node)]];
      this.explore(node.argument);
      return [];
    });
  }

  #assign(node: AnyNode): void {
    const operator = 'operator' in node ? node.operator : '';
    const [left, right] = node.type === 'AssignmentExpression' ? [node.left, bare(node.right)] : [];
    const written = writtenBy(node).map((each) => (each.type === 'ChainExpression' ? each.expression : each));
    const probe = this.probe(node, { isKept: true, isMarker: true });
    const setting: Setting = {
      kind: operator === 'delete' ? 'delete' : 'assign',
      probe,
      targets: [],
      values: [],
      operator,
    };
    this.clauses.push(setting);
    // Last to first, so that they report in the order of writing.
    for (const target of written.toReversed()) {
      if (target.type === 'Identifier') {
        const canWrap = right && !isNamedByPlace(right);
        const before = canWrap ? this.probe(right, { isKept: true }, target.name) : undefined;
        setting.values.unshift({ before, after: this.probe(node, { isKept: true }, target.name) });
        setting.targets.unshift(target.name);
      } else if (target.type === 'MemberExpression') {
        const text = this.textOf(target);
        const owner = this.probe(node, { text });
        const parts = this.#cut(target, this.#member(target, 'write', owner));
        setting.values.unshift({});
        setting.targets.unshift({ kind: 'place', text, probe: owner, parts });
      } else this.explore(target);
    }
    if (!left || !right) return;
    this.#explorePattern(left);
    // The array in a swap is not worth keeping.
    if (left.type.endsWith('Pattern')) this.explore(right);
    else [setting.term, setting.sources] = [this.term(right, { isKept: true }), sourcesOf(right)];
  }

  #explorePattern(node: AnyNode): void {
    if (node.type === 'AssignmentPattern') this.explore(node.right);
    if (node.type === 'Property' && node.computed) this.explore(node.key);
    const isPattern = /Pattern$|^Property$|^RestElement$/.test(node.type);
    const inner =
      node.type === 'AssignmentPattern'
        ? [node.left]
        : node.type === 'Property'
          ? [node.value]
          : childrenOf(node);
    if (isPattern) for (const child of inner) this.#explorePattern(child);
  }
}
