// Reads strings, and what is between brackets, as src/language/syntax/split-lines.ts does.

import type { AtLeast, Before, Containing, LoopLimit, Unsure } from './text';

/** A character that opens a string or a quoted name. */
export type Quote = "'" | '"' | '`';

/** A bracket that opens. */
export type Opener = '(' | '[' | '{';

/** A bracket that closes. */
export type Closer = ')' | ']' | '}';

/** The text before a bracket. Nesting takes the compiler fewer steps than a loop over marks would. */
type BeforeBracket<Text extends string> =
  Text extends Containing<Opener | Closer>
    ? Before<Before<Before<Before<Before<Before<Text, '('>, ')'>, '['>, ']'>, '{'>, '}'>
    : Text;

/** The text before a quote, a comment or a tab. */
type BeforeQuote<Text extends string> =
  Text extends Containing<Quote | '#' | '\t'>
    ? Before<Before<Before<Before<Before<Text, "'">, '"'>, '`'>, '#'>, '\t'>
    : Text;

/** The ordinary text at the start of a text. */
export type OrdinaryRun<Text extends string> = BeforeQuote<BeforeBracket<Text>>;

/** The characters of a string. */
type CharactersOf<Text, Found = never> = Text extends `${infer First}${infer Rest}`
  ? CharactersOf<Rest, Found | First>
  : Found;

/** What only SQL has, and what a template reads as other punctuation or as a space. */
export type Unreadable = CharactersOf<
  | ';‘’“”„＂＇、–—―─‐‑−！＃％（）＊＋，－．／：＜＝＞［］｀｛｝０１２３４５６７８９'
  | '\f\v\u00a0\u2000\u2001\u2002\u2003\u2004\u2005\u2006\u2007\u2008\u2009\u200a\u200b'
  | '\u2028\u2029\u202f\u3000\ufeff'
>;

/** Stands for the body of a string whose exact text is not kept. */
export type SomeText = '\\';

/** Reads a string from after its opening quote. Gives its body and the rest of the line. */
export type ReadString<Text, Mark extends string> = Text extends `${infer Body}${Mark}${infer Rest}`
  ? Body extends Containing<'\\'>
    ? SkipEscapes<Text, Mark>
    : [Body, Rest]
  : Unsure;

/** Finds the end of a string that has backslashes. In a quoted name they escape nothing. */
type SkipEscapes<Text, Mark extends string, Steps extends string = ''> = Mark extends '`'
  ? Unsure
  : Steps extends LoopLimit
    ? Unsure
    : Text extends `${infer Body}${Mark}${infer Rest}`
      ? Body extends Containing<'\\'>
        ? SkipEscapes<AfterEscape<Text>, Mark, `${Steps}.`>
        : [SomeText, Rest]
      : Unsure;

/** The text after the first backslash and the character that it escapes. */
type AfterEscape<Text> = Text extends `${string}\\${infer _}${infer Rest}` ? Rest : '';

/** A string as it is kept between brackets, where its body must not pass for punctuation. */
type Kept<Body extends string, Mark> = Mark extends '`'
  ? `\`${Body extends Containing<Punctuation> ? SomeText : Body}\``
  : `'${Body extends Containing<Punctuation> ? SomeText : Body}'`;

/** What the later steps look for between brackets. */
type Punctuation = Quote | Opener | Closer | ',' | ':' | '=';

/** The first line of a text, and the lines after it. */
export type NextLine<Text> = Text extends `${infer Line}\n${infer Later}`
  ? [Line extends `${infer Start}\r` ? Start : Line, Later]
  : [Text, ''];

/** Joins two pieces of text, with at most one space between them. */
type Join<Start extends string, End extends string> = End extends ` ${infer Rest}`
  ? Start extends '' | `${string} `
    ? `${Start}${Rest}`
    : `${Start}${End}`
  : `${Start}${End}`;

/**
 * Reads from after an opening bracket to its closing one, which may be in one of the `Later`
 * lines. Gives the text between them without comments, the rest of that line, the lines after it,
 * and the steps that were taken.
 */
export type ReadBrackets<
  Line extends string,
  Later,
  Inside extends string = '',
  Depth extends string = '',
  Steps extends string = '',
> =
  Steps extends AtLeast<LoopLimit>
    ? Unsure
    : Line extends '' | `#${string}`
      ? NextLine<Later> extends [infer Next extends string, infer Others]
        ? ReadBrackets<Next, Others, Join<Inside, ' '>, Depth, `${Steps}.`>
        : never
      : Line extends `${infer First}${infer Rest}`
        ? First extends ' ' | '\t'
          ? ReadBrackets<Unindented<Rest>, Later, Join<Inside, ' '>, Depth, `${Steps}.`>
          : First extends Quote
            ? ReadString<Rest, First> extends [
                infer Body extends string,
                infer After extends string,
              ]
              ? ReadBrackets<After, Later, `${Inside}${Kept<Body, First>}`, Depth, `${Steps}.`>
              : Unsure
            : First extends Opener
              ? ReadBrackets<Rest, Later, `${Inside}${First}`, `${Depth}.`, `${Steps}.`>
              : First extends Closer
                ? Depth extends `.${infer Outer}`
                  ? ReadBrackets<Rest, Later, `${Inside}${First}`, Outer, `${Steps}.`>
                  : [Inside, Rest, Later, Steps]
                : SplitRun<Line, OrdinaryRun<Before<Line, '  '>>> extends [
                      infer Run extends string,
                      infer After extends string,
                    ]
                  ? ReadBrackets<After, Later, `${Inside}${Run}`, Depth, `${Steps}.`>
                  : Unsure
        : never;

/** Drops several spaces at once, which saves steps. */
export type Unindented<Text extends string> = Text extends `       ${infer Rest}`
  ? Rest
  : Text extends `   ${infer Rest}`
    ? Rest
    : Text;

/** Gives the run of text that a line starts with, and the rest. */
export type SplitRun<Line, Run extends string> = Run extends '' | Containing<Unreadable | '\r'>
  ? Unsure
  : [Run, Line extends `${Run}${infer Rest}` ? Rest : never];
