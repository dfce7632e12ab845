import type { Source } from '../../core/model/source-span';

const SAMPLE_LENGTH = 5000;
const COMMENT_LINE = /^[ \t]*(#|\/\/).*/gm;
/** A YAML marker, a bracket, a list's dash, or a key and its colon. */
const DOCUMENT_START = /^\s*(---[ \t]*[\r\n]|%YAML|[[{]|- |["']?[\w$.-]+["']?[ \t]*:(\s|$))/;

/** Whether a file is YAML or JSON, by its extension or else by its text. */
export function isDocument(source: Source): boolean {
  if (hasTemplateExtension(source)) return false;
  return /\.(ya?ml|json|avsc|avpr)$/i.test(source.name ?? '') || startsLikeDocument(source.text);
}

export function startsLikeDocument(text: string): boolean {
  return DOCUMENT_START.test(text.slice(0, SAMPLE_LENGTH).replace(COMMENT_LINE, ''));
}

export function hasTemplateExtension({ name = '' }: Source): boolean {
  return /\.fake$/i.test(name);
}
