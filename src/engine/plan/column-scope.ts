import { type Call, dottedName, type Expression } from '../../core/model/expression';
import type { SourceSpan } from '../../core/model/source-span';
import { type Key, keyOf, subKey } from '../../core/random/random';
import { once } from '../../core/runtime/once';
import type { Generator, GeneratorContext } from '../../generators/generator';
import type { LocaleCode } from '../../generators/locales/codes';
import { Locale, type StandIn } from '../../generators/locales/locale';
import { GENERATORS } from '../../generators/registry';
import {
  type EntityField,
  type RowEntity,
  type Trait,
  traitInRun,
} from '../../generators/row-entity';
import { compile } from '../../language/expressions/compile';
import type {
  Children,
  ChildrenUse,
  Compiled,
  Draw,
  RowGroups,
  Scope,
  SharedStreams,
} from '../../language/expressions/compiled';
import type { Preparation } from '../cells/passes';
import { compileChildren } from './compile-children';
import { compileOrdered } from './compile-ordered';
import { compileReference } from './compile-reference';
import { type ItemCall, isAboutItem, itemSubjectFor, withBorrowedPart } from './items';
import { isChildTable } from './link-to-children';
import { linkToColumn, OWN_ROW } from './links';
import { parentColumnHint } from './parent-column-hint';
import type { ColumnRead, PlannedColumn, PlannedTable, Planner } from './planned';
import type { ColumnRole, ReferenceScope } from './reference-options';
import { rowBirthdayFor } from './row-birthdays';
import { rowGroupsOf } from './row-groups';
import { sharedStreamsOf } from './shared-streams';
import { type RowSubject, subjectFor } from './subjects';

type Fact = Parameters<Scope['note']>[0];

export interface ScopeOptions {
  readonly lang?: LocaleCode | null;
  /** The key of the expression's streams, in place of the one that the column's name gives. */
  readonly key?: Key | undefined;
  /** The parts of a subject that a factory may be given. Each reads null while it is not. */
  readonly moreParts?: (subject: PlannedColumn) => ReadonlyMap<EntityField, () => string | null>;
  readonly isCheck?: boolean;
  /** The table whose subjects the column shares. */
  readonly subjectTable?: PlannedTable | undefined;
  /** The column's whole expression, and its role in case that is a reference. */
  readonly wholeColumn?: { readonly expression: Expression; readonly role: ColumnRole };
  /** Whether the expression belongs to another table, as a `where` does, and so reads any of this one's rows. */
  readonly readsAnyRow?: boolean;
}

const NO_ROLE: ColumnRole = {
  isHeaderParent: false,
  isFromLabel: false,
  isNeverNull: false,
  isUnique: false,
};

/** What one column's expression can reach. It records what the expression turns out to use. */
export class ColumnScope implements ReferenceScope {
  readonly reads: ColumnRead[] = [];
  readonly passes: Preparation[] = [];
  readonly facts = new Set<Fact>();
  readonly now: number;
  readonly columnNames: readonly string[];
  readonly customGenerators: Planner['generators'];
  readonly isCheck: boolean;
  readonly key: Key;
  private readonly lang: LocaleCode;
  /** The context of the generators that follow no subject. */
  private readonly plainContext: GeneratorContext;
  /** Under coherence, the subject of each generator that asked for one, by the context that it was built in. */
  private readonly subjects = new Map<GeneratorContext, RowSubject>();
  /** The generators that were offered a subject. A second call of one draws another person. */
  private readonly calledGenerators = new Set<string>();
  private referenceCount = 0;
  private sharedStreamCount = 0;
  private innerCount = 0;
  /** How many expressions that are drawn many times in one cell enclose the one that is being compiled. */
  private repeatDepth = 0;
  /** The row that is being drawn, in which a subject's given parts are read. */
  private currentRow = 0;

  constructor(
    readonly name: string,
    readonly table: PlannedTable,
    readonly planner: Planner,
    private readonly options: ScopeOptions = {},
  ) {
    const { settings } = planner;
    this.lang = options.lang ?? table.keys.lang ?? settings.lang;
    this.now = settings.now;
    this.columnNames = table.columnNames;
    this.customGenerators = planner.generators;
    this.isCheck = options.isCheck ?? false;
    this.key = options.key ?? keyOf(String(settings.seed), table.name, name);
    this.plainContext = this.createContext();
  }

  /** The subject that the expression's first coherent generator follows. */
  get subject(): RowSubject | undefined {
    const [first] = this.subjects.values();
    return first;
  }

  compile(node: Expression): Compiled {
    return compile(node, this);
  }

  isTable(name: string): boolean {
    return this.planner.tableNames().includes(name);
  }

  compileRepeated(node: Expression): Compiled {
    // As on a line of its own, one name that is no column is a call.
    const isBareName = node.kind === 'name' && !this.columnNames.includes(node.name);
    const isCall = isBareName || dottedName(node)?.startsWith('faker.');
    const call: Call = {
      kind: 'call',
      callee: node,
      positional: [],
      keywords: [],
      span: node.span,
    };

    this.repeatDepth++;
    const compiled = this.compile(isCall ? call : node);
    this.repeatDepth--;
    return compiled;
  }

  compileIn(table: PlannedTable, node: Expression): Compiled {
    const scope = new ColumnScope(this.name, table, this.planner, {
      key: subKey(this.key, 'where'),
      readsAnyRow: true,
    });
    const compiled = scope.compile(node);
    for (const { column } of scope.reads) this.reads.push({ column, kind: 'any' });
    this.passes.push(...scope.passes);
    return compiled;
  }

  column(name: string, span: SourceSpan): Compiled | undefined {
    if (!this.columnNames.includes(name)) return undefined;
    const column = this.table.column(name, span, this.options.readsAnyRow ? 'any' : 'same');
    return linkToColumn(column, OWN_ROW, 'same', this);
  }

  reference(call: Call): Compiled {
    const { wholeColumn } = this.options;
    const isWholeColumn = wholeColumn?.expression === call;
    const role = isWholeColumn ? wholeColumn.role : NO_ROLE;
    const key = subKey(this.key, `ref ${this.referenceCount}`);
    this.referenceCount++;
    return compileReference(call, this, { ...role, isWholeColumn, key });
  }

  ordered(call: Call): Compiled {
    return compileOrdered(call, this);
  }

  createInner(): ColumnScope {
    const key = subKey(this.key, `inner ${this.innerCount}`);
    this.innerCount++;
    const { readsAnyRow = false } = this.options;
    return new ColumnScope(this.name, this.table, this.planner, {
      lang: this.lang,
      key,
      readsAnyRow,
    });
  }

  rowGroups(): RowGroups {
    return rowGroupsOf(this.table);
  }

  isChildTable(name: string): boolean {
    return isChildTable(name, this);
  }

  parentColumnHint(name: string): string | undefined {
    return parentColumnHint(name, this);
  }

  children(call: Call, use: ChildrenUse): Children {
    return compileChildren(call, use, subKey(this.key, 'children'), this);
  }

  sharedStreams(): SharedStreams {
    return sharedStreamsOf(this, this.sharedStreamCount++, this.repeatDepth > 0);
  }

  contextFor(generator: Generator | undefined, call?: Call): GeneratorContext {
    const context = this.contextWithSubject(generator, call);
    const birthday = call && this.options.subjectTable && rowBirthdayFor(call, this);
    if (!birthday) return context;
    return Object.assign(context === this.plainContext ? this.createContext() : context, birthday);
  }

  private contextWithSubject(generator: Generator | undefined, call?: Call): GeneratorContext {
    const { subjectTable } = this.options;
    const trait = traitInRun(generator?.trait, this.planner.settings.realistic);
    const name = (call && dottedName(call.callee)) ?? '';
    if (!trait || !subjectTable || this.repeatDepth > 0 || this.calledGenerators.has(name)) {
      return this.plainContext;
    }

    this.calledGenerators.add(name);
    const subject = this.findSubject(name, trait, subjectTable);
    if (!subject) return this.plainContext;

    // The column depends on the subject only if its generator asks for it, so that is a getter.
    const context = this.createContext();
    const get = once(() => this.useSubject(subject, trait, context));
    return Object.defineProperty(context, 'subject', { get, enumerable: true });
  }

  followRowEntity(context: GeneratorContext, draw: Draw): Draw {
    const subject = this.subjects.get(context);
    if (!subject) return draw;
    return (random, row) => {
      const outerRow = this.currentRow;
      this.currentRow = row;
      random.subject = subject.column.cells.at(row) as number;
      if (subject.lender) random.lender = subject.lender.cells.at(row) as number;
      const value = draw(random, row);
      this.currentRow = outerRow;
      return value;
    };
  }

  note(fact: Fact): void {
    this.facts.add(fact);
  }

  private findSubject(
    generator: string,
    trait: Trait,
    table: PlannedTable,
  ): RowSubject | undefined {
    const { planner } = this;
    const call: ItemCall = {
      columnName: this.name,
      generator,
      table,
      planner,
      createScope: (name, owner) => new ColumnScope(name, owner, planner),
    };
    if (isAboutItem(trait)) return itemSubjectFor(call);

    const subject = subjectFor(this.name, generator, table, this.lang, planner);
    return trait.borrowsFrom ? withBorrowedPart(subject, call) : subject;
  }

  /** Records that a generator follows a subject, and describes the subject to it. */
  private useSubject(subject: RowSubject, trait: Trait, context: GeneratorContext): RowEntity {
    const isSettled = trait.varies && !subject.isRedrawnWithColumn;
    this.reads.push({ column: subject.column, kind: isSettled ? 'settled' : 'same' });
    if (subject.lender) this.reads.push({ column: subject.lender, kind: 'settled' });
    this.subjects.set(context, subject);

    const given = new Map<EntityField, () => string | null>();
    for (const [part, readPart] of subject.givenParts) {
      given.set(part, () => readPart(this.currentRow));
    }
    for (const [part, readPart] of this.options.moreParts?.(subject.column) ?? []) {
      const readPlanned = given.get(part);
      given.set(part, () => readPart() ?? readPlanned?.() ?? null);
    }
    const { sex, doubledShares, item, borrowed } = subject;
    return { sex, doubledShares, item, given, borrowed };
  }

  private createContext(): GeneratorContext {
    const { table, name, lang, planner } = this;
    const warnOfFallback = (standIn: StandIn): void =>
      planner.warn(
        `${table.name}.${name}: the locale ${lang.code} has no data for this column, so ${standIn} is used.`,
      );
    const locale = new Locale(lang, warnOfFallback, planner.settings.realistic);
    return { locale, now: this.now, vocabulary: GENERATORS };
  }
}
