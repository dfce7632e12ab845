import type * as Yaml from 'yaml';
import { Diagnostic } from '../../core/errors/diagnostic';
import { nearestNames, suggest } from '../../core/errors/suggest';
import { Builder } from '../../core/model/builder';
import type { Expression, Literal } from '../../core/model/expression';
import { MAX_NESTING, MAX_ROWS } from '../../core/model/limits';
import type { Source, SourceSpan } from '../../core/model/source-span';
import { formatCount } from '../../core/text/count';
import { narrowBigint } from '../../core/values/decimal';
import type { Warn } from '../read-context';
import { KeyTolerance } from './key-tolerance';

/** What all the entries of one file share. */
export interface ParsedDocument {
  readonly source: Source;
  readonly yaml: typeof Yaml;
  readonly aliasTargets: Map<unknown, unknown>;
  /** How many more entries may be made. This stops aliases that expand without end. */
  visitsLeft: number;
  /** Without this, a key that is unknown or given twice is an error. */
  readonly tolerance?: KeyTolerance;
}

/** YAML's key for taking in the members of other maps. */
const MERGE_KEY = '<<';
/** Keys such as `x-note`, `$comment` and `java.type`, which belong to other tools. */
const NAMESPACED_KEY = /^(x-|\$)|\w\.\w/;

/**
 * A value in a YAML or JSON file. Each `as…` method converts it, or throws an error that points at
 * it in the file.
 */
export class Entry {
  readonly span: SourceSpan;
  private readonly node: unknown;

  constructor(
    nodeOrAlias: unknown,
    /** What messages call it, which is usually its key. */
    private readonly label: string,
    readonly keySpan: SourceSpan,
    private readonly document: ParsedDocument,
    private readonly depth: number,
  ) {
    const { yaml, source, aliasTargets } = document;
    this.node = yaml.isAlias(nodeOrAlias) ? aliasTargets.get(nodeOrAlias) : nodeOrAlias;
    const [start, end] = (this.node as Yaml.Node | null)?.range ?? [keySpan.start, keySpan.end];
    this.span = { source, start, end };

    if (this.node === undefined && nodeOrAlias) {
      this.refuse('refers to an anchor that is not defined before it', 'Define it with &name.');
    }
    if (document.visitsLeft < 0 || depth > MAX_NESTING) {
      throw new Diagnostic(
        'too-large',
        `This nests deeper than ${MAX_NESTING}, or its aliases expand to too many values.`,
        'Write it with fewer aliases.',
        keySpan,
      );
    }
    document.visitsLeft--;
  }

  /** The same value, in which keys that are unknown or given twice only get warnings, at any depth. */
  tolerantly(warn: Warn): Entry {
    const document = { ...this.document, tolerance: new KeyTolerance(warn) };
    return new Entry(this.node, this.label, this.keySpan, document, this.depth);
  }

  /** Whether it is a scalar without quotes, to which another version of YAML may give another type. */
  get isPlain(): boolean {
    return this.document.yaml.isScalar(this.node) && this.node.type === 'PLAIN';
  }

  get isMap(): boolean {
    return this.document.yaml.isMap(this.node);
  }

  get isList(): boolean {
    return this.document.yaml.isSeq(this.node);
  }

  /** Its value, or undefined for a list or a map. What no literal can hold, such as `.inf`, is text. */
  get scalar(): Literal | undefined {
    if (this.isMap || this.isList) return undefined;
    const node = this.node as Yaml.Scalar | null;
    const value = node?.value ?? null;
    if (typeof value === 'number' && !Number.isFinite(value)) return String(value);
    if (typeof value === 'bigint') return narrowBigint(value);
    if (typeof value === 'object' && value !== null) return String(node?.source);
    return value as Literal;
  }

  /** Throws an error about this value. `problem` completes a sentence that starts with its key. */
  refuse(problem: string, remedy: string): never {
    throw new Diagnostic('bad-source', `${this.label} ${problem}.`, remedy, this.span);
  }

  /** Its members by key. With `knownKeys`, any other key is an error or a warning. Null is an empty map. */
  asMap(knownKeys?: readonly string[]): Members {
    const { tolerance } = this.document;
    const members = this.membersOf(knownKeys, (key, entry, earlier) => {
      if (!tolerance) checkKey(key, entry.keySpan, earlier, knownKeys);
      else if (earlier.has(key)) tolerance.noteRepeatedKey(key, entry.keySpan);
    });
    if (knownKeys) tolerance?.checkKeys(members, knownKeys);
    return members;
  }

  /** Its members with no key checked, for telling which kind of file this is. */
  asUncheckedMap(): Members {
    return this.membersOf(undefined, () => {});
  }

  private membersOf(
    knownKeys: readonly string[] | undefined,
    check: (key: string, entry: Entry, earlier: Members) => void,
  ): Members {
    const members = new Members(this);
    if (!this.document.yaml.isMap(this.node)) {
      if (this.scalar === null) return members;
      // Python's tools take an empty list for an empty map.
      if (this.document.tolerance && this.isList && this.asList().length === 0) return members;
      const remedy = knownKeys
        ? `Its keys are ${knownKeys.join(', ')}.`
        : 'Write it as key: value.';
      this.refuse('must be a map of keys and values', remedy);
    }

    const mergedMaps: Entry[] = [];
    for (const pair of this.node.items) {
      const entry = this.entryOfPair(pair);
      if (entry.label === MERGE_KEY) {
        mergedMaps.push(...entry.asItems());
      } else {
        check(entry.label, entry, members);
        members.set(entry.label, entry);
      }
    }
    for (const merged of mergedMaps) {
      for (const [key, entry] of merged.membersOf(knownKeys, check)) {
        if (!members.has(key)) members.set(key, entry);
      }
    }
    return members;
  }

  private entryOfPair({ key, value }: Yaml.Pair): Entry {
    const { yaml, source } = this.document;
    const [start, end] = (key as Yaml.Node | null)?.range ?? [this.span.start, this.span.start + 1];
    const name = yaml.isScalar(key) ? (key.source ?? String(key.value)) : '';
    return new Entry(value, name, { source, start, end }, this.document, this.depth + 1);
  }

  asList(): Entry[] {
    if (!this.document.yaml.isSeq(this.node)) {
      this.refuse('must be a list', 'Start each item with a dash, or put them in [ ].');
    }
    // The root's label starts a sentence.
    const label = `An item of ${this.label.replace(/^The /, 'the ')}`;
    return this.node.items.map(
      (item) => new Entry(item, label, this.keySpan, this.document, this.depth + 1),
    );
  }

  /** Like `asList`, but any other value stands for a list of one. */
  asItems(): Entry[] {
    return this.isList ? this.asList() : [this];
  }

  /** The text as it is written, so that `007` keeps its zeros. */
  asText(): string {
    const { scalar } = this;
    if (scalar === undefined || scalar === null || scalar === '') {
      this.refuse('must be a text', 'Give it one value.');
    }
    return String((this.node as Yaml.Scalar).source ?? scalar);
  }

  /** A number, or a text such as `1_000` that spells one. */
  asNumber(): number {
    const { scalar } = this;
    if (typeof scalar === 'number' || typeof scalar === 'bigint') return Number(scalar);
    if (typeof scalar === 'string' && scalar.trim()) {
      const spelled = Number(scalar.replaceAll('_', ''));
      if (Number.isFinite(spelled)) return spelled;
    }
    return this.refuse('must be a number', 'Write it in digits.');
  }

  asCount(minimum = 0): number {
    const value = this.asNumber();
    if (value > MAX_ROWS) this.refuse(`must be at most ${formatCount(MAX_ROWS)}`, 'Lower it.');
    if (Number.isInteger(value) && value >= minimum) return value;
    return this.refuse(`must be a whole number from ${minimum} up`, 'Write it in digits.');
  }

  asBoolean(): boolean {
    const text = String(this.scalar).toLowerCase();
    if (['true', 'yes', 'on'].includes(text)) return true;
    if (['false', 'no', 'off'].includes(text)) return false;
    return this.refuse('must be true or false', 'Write one of the two.');
  }

  /** An expression that gives this value. */
  asExpression(): Expression {
    const build = new Builder(this.span);
    if (this.isList) {
      const items = this.asList().map((item) => item.asExpression());
      return { kind: 'list', items, span: this.span };
    }
    if (this.isMap) {
      return build.dict([...this.asMap()].map(([key, item]) => [key, item.asExpression()]));
    }
    return build.value(this.scalar as Literal);
  }
}

function checkKey(
  key: string,
  span: SourceSpan,
  earlier: Members,
  knownKeys: readonly string[] | undefined,
): void {
  if (earlier.has(key)) {
    throw new Diagnostic('duplicate-name', `The key ${key} is given twice.`, 'Remove one.', span);
  }
  if (knownKeys && !knownKeys.includes(key)) {
    throw new Diagnostic('unknown-option', `Unknown key ${key}.`, suggest(key, knownKeys), span);
  }
}

/** The members of a map, by key. To `optional` and `required`, a null value counts as missing. */
export class Members extends Map<string, Entry> {
  constructor(private readonly owner: Entry) {
    super();
  }

  optional(key: string): Entry | undefined {
    const entry = this.get(key);
    return entry?.scalar === null ? undefined : entry;
  }

  required(key: string): Entry {
    return this.optional(key) ?? this.owner.refuse(`has no ${key}`, `Add the key ${key}.`);
  }

  /**
   * Checks the keys of a format that lets users add their own. A near miss of a known key is an
   * error, and any other key without a namespace gets a warning.
   */
  checkLoosely(
    knownKeys: readonly string[],
    warn: (message: string, span: SourceSpan) => void,
  ): this {
    for (const [key, { keySpan }] of this) {
      if (knownKeys.includes(key) || NAMESPACED_KEY.test(key)) continue;
      const meant = nearestNames(key, knownKeys).find(
        (known) => Math.abs(known.length - key.length) <= 2,
      );
      if (meant) {
        const remedy = `Did you mean ${meant}? Start a key of your own with x-.`;
        throw new Diagnostic('unknown-option', `Unknown key ${key}.`, remedy, keySpan);
      }
      warn(`The key ${key} has no effect on the data.`, keySpan);
    }
    return this;
  }
}
