import type * as Yaml from 'yaml';
import { Diagnostic } from '../../core/errors/diagnostic';
import { checkHeap } from '../../core/errors/heap';
import { MAX_NESTING } from '../../core/model/limits';
import type { Source } from '../../core/model/source-span';
import { loadDependency } from '../../core/runtime/load-dependency';
import { Entry, type ParsedDocument } from './entry';

const MAX_BYTES = 20 * 2 ** 20;
/** The memory that the parser takes for each value, at its peak. */
const BYTES_PER_NODE = 1200;
/** Visits to values, beyond a few for each that is written out. Aliases multiply them without end. */
const MAX_EXPANSION = 200_000;

/** A comment in JSON. It matches strings too, so as to step over the slashes inside them. */
const STRING_OR_COMMENT =
  /"[^"\\\n]*(?:\\.[^"\\\n]*)*"|'[^'\n]*'|(?<![\w:/*])(?:\/\/.*|\/\*[\s\S]*?\*\/)/g;
const NO_BREAK_SPACE_AFTER_MARK = /(?<=[\w"]:|-)\u00a0/g;
const LONE_CARRIAGE_RETURN = /\r(?!\n)/g;
const INDENT = /^[ \u00a0\u3000\t]+/gm;

/** Parses YAML, or JSON, which may have comments as in JavaScript. */
export function readDocument(source: Source): Entry {
  checkSize(source);
  const yaml = loadDependency<typeof Yaml>('yaml');
  const uncommented = withoutComments(source.text);
  const isJson = /^\s*[[{]/.test(uncommented);
  const text = withPlainWhitespace(isJson ? uncommented : source.text, isJson);

  const parsed = yaml.parseDocument(text, {
    uniqueKeys: false,
    prettyErrors: false,
    intAsBigInt: true,
  });
  if (parsed.errors.length > 0) throw parseFailure(parsed.errors[0], source, isJson);

  const document: ParsedDocument = {
    source,
    yaml,
    aliasTargets: isJson ? new Map() : aliasTargetsOf(parsed, yaml),
    visitsLeft: MAX_EXPANSION + text.length * 2,
  };
  return new Entry(parsed.contents, 'The file', { source, start: 0, end: 1 }, document, 0);
}

/** Comments become spaces, so that spans hold. */
function withoutComments(text: string): string {
  return text.replace(STRING_OR_COMMENT, (match) =>
    match.startsWith('/') ? match.replace(/[^\r\n]/g, ' ') : match,
  );
}

function checkSize({ name, text }: Source): void {
  if (text.length > MAX_BYTES) {
    throw new Diagnostic(
      'too-large',
      `${name ?? 'This'} is larger than the limit of 20 MB for YAML and JSON.`,
      'Leave out what is not needed.',
    );
  }
  const estimatedNodes = text.match(/[,:\n]/g)?.length ?? 0;
  checkHeap(name ?? 'This file', estimatedNodes * BYTES_PER_NODE);
}

/**
 * Old Macs end lines with CR, and web pages indent with no-break spaces. The length stays the same,
 * so that spans hold. A tab stays in YAML, where it is an error.
 */
function withPlainWhitespace(text: string, isJson: boolean): string {
  return text
    .replace(NO_BREAK_SPACE_AFTER_MARK, ' ')
    .replace(LONE_CARRIAGE_RETURN, '\n')
    .replace(INDENT, (indent) => indent.replace(isJson ? /./g : /[^\t]/g, ' '));
}

function parseFailure(error: Yaml.YAMLError, source: Source, isJson: boolean): Diagnostic {
  const span = { source, start: error.pos[0], end: error.pos[0] + 1 };
  if (error.code === 'RESOURCE_EXHAUSTION') {
    const message = `This nests deeper than the limit of ${MAX_NESTING}.`;
    return new Diagnostic('too-deep', message, 'Flatten it.', span);
  }

  const problem = error.message.replace(/\.$/, '');
  const remedy = isJson
    ? 'Look for a missing quote, comma or bracket.'
    : 'Indent with spaces, and put quotes around a value that holds ": " or starts with a quote or a bracket.';
  const message = `This is not valid ${isJson ? 'JSON' : 'YAML'}: ${problem}.`;
  return new Diagnostic('syntax', message, remedy, span);
}

/** Maps each alias to the last node before it that has its anchor. */
function aliasTargetsOf(parsed: Yaml.Document, yaml: typeof Yaml): Map<unknown, unknown> {
  const anchors = new Map<string, unknown>();
  const targets = new Map<unknown, unknown>();
  yaml.visit(parsed, (_, node) => {
    if (yaml.isAlias(node)) targets.set(node, anchors.get(node.source));
    else if (yaml.isNode(node) && node.anchor) anchors.set(node.anchor, node);
  });
  return targets;
}
