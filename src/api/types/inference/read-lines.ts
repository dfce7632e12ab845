// Step 1: cuts a template into lines of tokens, without its comments and blank lines.
//
// A token is a word, `*` or `=`, or else its first character tells what it is:
//
//   'text    a string              (a, b    what is in round brackets; likewise [ and {
//   `text    a quoted name         ][1      square brackets with no space before them

import type {
  NextLine,
  Opener,
  OrdinaryRun,
  Quote,
  ReadBrackets,
  ReadString,
  SplitRun,
  Unindented,
} from './read-brackets';
import type { AtLeast, Before, Containing, LoopLimit, TemplateLimit, Trim, Unsure } from './text';

/** The options line, on which no type depends. */
type OptionsLine = [`%%${string}`, ...string[]];

/** The tokens of each line of a template. */
export type ReadLines<
  Text,
  Lines extends string[][] = [],
  Count extends string = '',
  Steps extends string = '',
> = Text extends ''
  ? Lines
  : Count extends LoopLimit
    ? Unsure
    : Steps extends AtLeast<TemplateLimit>
      ? Unsure
      : ReadLine<NextLine<Text>> extends [
            infer Tokens extends string[],
            infer Later,
            infer Taken extends string,
          ]
        ? ReadLines<
            Later,
            Tokens extends [] | OptionsLine ? Lines : [...Lines, Tokens],
            `${Count}.`,
            `${Steps}${Taken}`
          >
        : Unsure;

/** Reads a line. A lone carriage return would end it early, even in a comment. */
type ReadLine<Split> = Split extends [infer Line extends string, infer Later]
  ? Line extends Containing<'\r'>
    ? Unsure
    : ReadTokens<Line, Later>
  : never;

/** Gives a line's tokens, the lines after it, and the steps that were taken. */
type ReadTokens<
  Line extends string,
  Later,
  Tokens extends string[] = [],
  Steps extends string = '',
  IsAfterSpace = true,
> =
  Steps extends AtLeast<LoopLimit>
    ? Unsure
    : Line extends `${infer First}${infer Rest}`
      ? First extends '#'
        ? [Tokens, Later, Steps]
        : First extends ' ' | '\t' | ','
          ? ReadTokens<Unindented<Rest>, Later, Tokens, `${Steps}.`>
          : First extends '*' | '='
            ? ReadTokens<Rest, Later, [...Tokens, First], `${Steps}.`>
            : First extends Opener
              ? ReadBrackets<Rest, Later> extends [
                  infer Inside,
                  infer After extends string,
                  infer Others,
                  infer Taken extends string,
                ]
                ? ReadTokens<
                    After,
                    Others,
                    [...Tokens, BracketToken<First, Inside, IsAfterSpace>],
                    `${Steps}${Taken}.`,
                    false
                  >
                : Unsure
              : ReadWord<Line, First, Rest> extends [
                    infer Word extends string,
                    infer After extends string,
                  ]
                ? ReadTokens<After, Later, [...Tokens, Word], `${Steps}.`, false>
                : Unsure
      : [Tokens, Later, Steps];

/** The token for a pair of brackets. `tags[1]` is an item, but `tags [1]` has a label. */
type BracketToken<
  Bracket extends string,
  Inside,
  IsAfterSpace,
> = `${[Bracket, IsAfterSpace] extends ['[', false] ? '][' : Bracket}${Trim<Inside> & string}`;

/** Gives the word, string or quoted name at the start of a line, and the rest. */
type ReadWord<Line extends string, First, Rest> = First extends Quote
  ? ReadString<Rest, First> extends [infer Body extends string, infer After]
    ? After extends `\`${string}`
      ? Unsure
      : [`${First extends '`' ? '`' : "'"}${Body}`, After]
    : Unsure
  : SplitRun<Line, FirstWord<Before<Line, ' '>>>;

/** The word at the start of a text with no spaces. Most repeat, and the compiler remembers them. */
type FirstWord<Text extends string> = OrdinaryRun<
  Text extends Containing<'*' | '=' | ','> ? Before<Before<Before<Text, '*'>, '='>, ','> : Text
>;
