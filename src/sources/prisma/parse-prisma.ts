// Prisma's grammar. @mrleebo/prisma-ast is not used for it, because loading that library runs any
// prisma-ast.config.js near the working folder, and it drops characters that it does not know.

import { suggest } from '../../core/errors/suggest';
import type { Source } from '../../core/model/source-span';
import { type Attribute, type Block, type Field, type Item, mistake, type Value } from './syntax';
import { type Token, tokensOf } from './tokens';

const KEYWORDS = ['model', 'enum', 'view', 'type', 'datasource', 'generator'];
const MAX_DEPTH = 50;
const FIELD_REMEDY = 'Write each field on its own line, as in: name String? @unique';
const VALUE_REMEDY = 'Separate values with commas, and close each bracket.';

export function parsePrisma(source: Source): Block[] {
  return new Parser(tokensOf(source)).blocks();
}

class Parser {
  private position = 0;

  constructor(private readonly tokens: readonly Token[]) {}

  blocks(): Block[] {
    const blocks: Block[] = [];
    while (this.skipLineBreaks().kind !== 'end') blocks.push(this.block());
    return blocks;
  }

  private block(): Block {
    const remedy = 'Start a block as in: model User {';
    const first = this.name('a block', remedy);
    const keyword = first.text;
    if (!KEYWORDS.includes(keyword)) {
      throw mistake(`${keyword} is no kind of block.`, suggest(keyword, KEYWORDS), first.span);
    }
    const { text: name, span } = this.name(`the ${keyword}'s name`, remedy);
    if (!this.takes('{')) throw this.expected('{', remedy);

    const block: Block = {
      keyword,
      name,
      span,
      comment: commentOf(first),
      fields: [],
      attributes: [],
      settings: new Map(),
    };
    while (true) {
      const next = this.skipLineBreaks();
      if (this.takes('}')) return block;
      if (next.kind === 'end' || (KEYWORDS.includes(next.text) && this.sees('{', 2))) {
        throw mistake(`The ${keyword} ${name} is not closed.`, 'End it with }.', span);
      }
      this.addLine(block);
    }
  }

  private addLine(block: Block): void {
    if (block.keyword === 'datasource' || block.keyword === 'generator') {
      const remedy = 'Write a setting as in: provider = "postgresql"';
      const key = this.name('a setting', remedy);
      if (!this.takes('=')) throw this.expected('=', remedy);
      block.settings.set(key.text, this.value(0));
    } else if (this.takes('@@')) {
      block.attributes.push(this.attribute());
    } else {
      block.fields.push(this.field(block.keyword !== 'enum'));
    }

    const { kind } = this.next;
    if (kind === 'line break' || kind === 'end' || this.sees('}')) return;
    throw this.expected('the end of the line', 'Give each entry its own line, with no comma.');
  }

  private field(hasType: boolean): Field {
    const first = this.name('a name', FIELD_REMEDY);
    const type = hasType ? this.name(`the type of ${first.text}`, FIELD_REMEDY).text : '';
    const sqlType = type === 'Unsupported' ? this.unsupportedType() : undefined;
    const isList = hasType && this.takes('[');
    if (isList && !this.takes(']')) throw this.expected(']', 'Write a list as in: String[]');
    const isOptional = hasType && !isList && this.takes('?');

    const attributes: Attribute[] = [];
    while (this.takes('@')) attributes.push(this.attribute());
    const { text: name, span } = first;
    return { name, span, comment: commentOf(first), type, sqlType, isList, isOptional, attributes };
  }

  private unsupportedType(): string {
    const [sql] = this.takes('(') ? this.items(')', 0) : [];
    if (sql?.kind === 'string') return sql.text;
    throw this.expected('a type in SQL', 'Write it as in: Unsupported("tsvector")');
  }

  private attribute(): Attribute {
    const { text: name, span } = this.name('an attribute', 'Name one, as in: @unique');
    return { name, span, items: this.takes('(') ? this.items(')', 0) : [] };
  }

  private value(depth: number): Value {
    const { kind, text, span } = this.next;
    if (depth > MAX_DEPTH) throw mistake('The brackets are nested too deep.', VALUE_REMEDY, span);
    if (this.takes('[')) return { kind: 'list', text, span, items: this.items(']', depth) };
    if (this.takes('{')) return { kind: 'object', text, span, items: this.items('}', depth) };
    if (kind !== 'string' && kind !== 'number' && kind !== 'name') {
      throw this.expected('a value', VALUE_REMEDY);
    }

    this.position++;
    const isCall = kind === 'name' && this.takes('(');
    if (isCall) return { kind: 'call', text, span, items: this.items(')', depth) };
    return { kind, text, span, items: [] };
  }

  /** Reads what follows an opening bracket, up to and with the closing one. */
  private items(closer: string, depth: number): Item[] {
    const items: Item[] = [];
    while (true) {
      const first = this.skipLineBreaks();
      if (this.takes(closer)) return items;

      const key = first.kind === 'name' && this.sees(':', 1) ? first.text : undefined;
      if (key) this.position += 2;
      items.push({ ...this.value(depth + 1), key });

      const endOfItem = this.position;
      this.skipLineBreaks();
      if (this.takes(',') || this.sees(closer)) continue;
      this.position = endOfItem;
      throw this.expected(`a comma or ${closer}`, VALUE_REMEDY);
    }
  }

  private get next(): Token {
    return this.tokens[this.position];
  }

  private skipLineBreaks(): Token {
    while (this.next.kind === 'line break') this.position++;
    return this.next;
  }

  private sees(sign: string, ahead = 0): boolean {
    const token = this.tokens.at(this.position + ahead);
    return token?.kind === 'sign' && token.text === sign;
  }

  private takes(sign: string): boolean {
    if (!this.sees(sign)) return false;
    this.position++;
    return true;
  }

  private name(wanted: string, remedy: string): Token {
    if (this.next.kind !== 'name') throw this.expected(wanted, remedy);
    return this.tokens[this.position++];
  }

  private expected(wanted: string, remedy: string): Error {
    const { kind, text, span } = this.next;
    const found = kind === 'line break' || kind === 'end' ? 'the line ends' : `found ${text}`;
    return mistake(`Expected ${wanted}, but ${found}.`, remedy, span);
  }
}

/** A comment's lines that start with `@`, such as `@zod.string`, are for Prisma's generators. */
function commentOf({ comments }: Token): string | undefined {
  return comments.filter((line) => !line.startsWith('@')).join('\n') || undefined;
}
