// Writes block YAML. The `yaml` package is not in the browser's build, where `convert` also works.

export type YamlValue = string | boolean | readonly YamlValue[] | YamlMap;

/** A member that is undefined is left out. The keys are our own, and need no quotes. */
export interface YamlMap {
  readonly [key: string]: YamlValue | undefined;
}

/** Starts with a letter, ends with no space, and has no character that means something inside a scalar. */
const PLAIN_TEXT = /^[\p{L}_<][\p{L}\p{N}_ .,()*/='"<>-]*(?<! )$/u;
/** The words that YAML 1.1 or 1.2 reads as something other than text. */
const SPECIAL_WORD = /^(y|n|yes|no|on|off|true|false|null|<<|e[-+]?\d+|_[\d_.]*)$/i;
/** The characters that JSON leaves as they are, and that YAML refuses or takes for line breaks. */
const UNPRINTABLE = /[\u007f-\u009f\u2028\u2029\ufeff\ufffe\uffff]/g;

export const asYaml = (map: YamlMap): string => `${linesOfMap(map).join('\n')}\n`;

function linesOfMap(map: YamlMap): string[] {
  return Object.entries(map).flatMap(([key, value]) => {
    if (value === undefined) return [];
    if (typeof value !== 'object') return [`${key}: ${scalarText(value)}`];
    if (!isList(value)) return [`${key}:`, ...linesOfMap(value).map((line) => `  ${line}`)];
    return value.length === 0 ? [`${key}: []`] : [`${key}:`, ...value.flatMap(linesOfItem)];
  });
}

function linesOfItem(item: YamlValue): string[] {
  if (typeof item !== 'object') return [`- ${scalarText(item)}`];
  const lines = isList(item) ? item.flatMap(linesOfItem) : linesOfMap(item);
  return lines.map((line, index) => (index === 0 ? `- ${line}` : `  ${line}`));
}

const isList = (value: YamlValue): value is readonly YamlValue[] => Array.isArray(value);

function scalarText(value: string | boolean): string {
  if (typeof value === 'boolean') return String(value);
  if (PLAIN_TEXT.test(value) && !SPECIAL_WORD.test(value)) return value;
  return JSON.stringify(value).replace(
    UNPRINTABLE,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}
