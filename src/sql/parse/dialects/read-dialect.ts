// What a dialect that can be read consists of. Each module in this folder states only how its
// dialect differs from STANDARD. The parser asks for a trait, and never tests a dialect's name.

/** Evidence that a script is in a dialect. Patterns ignore case, and `^` is a line's start. */
export interface Sign {
  /** What the sign adds to the dialect's score, once, if any of its patterns matches. */
  readonly weight: number;
  readonly patterns: readonly RegExp[];
}

/** How text is split into tokens. */
interface LexicalTraits {
  /** A backslash escapes the next character in single quotes: `'it\'s'`. */
  readonly escapesInSingleQuotes: boolean;
  /** A backslash escapes the next character in double quotes. */
  readonly escapesInDoubleQuotes: boolean;
  /** An escape may give a character by its number: `\001`, `\x01` or `\u0001`. */
  readonly numericEscapes: boolean;
  /** When `#` starts a comment. */
  readonly hashComments: 'always' | 'before a space' | 'never';
  /** Two slashes start a comment. */
  readonly slashComments: boolean;
  /** A block comment may hold another. */
  readonly nestedComments: boolean;
  /** Three quotes open a string: `'''text'''`. */
  readonly tripleQuotes: boolean;
  /** Dollar signs open a string: `$tag$text$tag$`. */
  readonly dollarQuotes: boolean;
  /** When `[x]` is a quoted name. */
  readonly bracketNames: 'always' | 'unless a subscript' | 'never';
  /** One pair of backticks may hold a whole dotted name. */
  readonly dotsInBackticks: boolean;
  /** The mark with which a name is quoted when it is put into a piece of SQL. */
  readonly nameQuote: string;
}

/** How a script is split into statements, and what they do. */
interface StatementTraits {
  /** A line with only `GO`, `/` or `@` ends a statement. */
  readonly separatorLines: boolean;
  /** A line such as `SET ECHO OFF` is meant for SQL*Plus, and has no semicolon. */
  readonly sqlPlusSettings: boolean;
  /** What follows CREATE SCHEMA without a semicolon is created in that schema. */
  readonly schemaEnclosesStatements: boolean;
  /** The verb of an ALTER TABLE applies after a comma too: `ADD a int, b int`. */
  readonly alterVerbCarriesOver: boolean;
  /** MODIFY states the whole column again, and not only what changes. */
  readonly modifyRestatesColumn: boolean;
  /** `ALTER COLUMN a int` makes the column nullable, unless it says NOT NULL. */
  readonly alterColumnResetsNullability: boolean;
  /** Dropping a column takes it out of its keys, and does not drop them. */
  readonly dropColumnShrinksKeys: boolean;
  /** An identity refuses numbers from outside even without GENERATED ALWAYS. */
  readonly identityIsAlways: boolean;
  /** A primary key that is one INTEGER column is numbered by the database. */
  readonly integerKeyIsRowId: boolean;
  /** A partitioned table takes no rows until it has a partition. */
  readonly rowsNeedPartition: boolean;
}

/** What declared types mean. */
interface TypeTraits {
  /** Any name is a type. Parts of the name choose how values are stored, and imply no size. */
  readonly typeAffinity: boolean;
  /** Every integer type has 64 bits. */
  readonly integersAre64Bits: boolean;
  readonly tinyintIsUnsigned: boolean;
  readonly serialIsBigint: boolean;
  /** `serial` is no type of its own, but short for an integer with a sequence. */
  readonly serialIsShorthand: boolean;
  /** The precision of a DECIMAL that states none, or 0 if it is then unlimited. */
  readonly defaultPrecision: number;
  /** The length of a BINARY that states none, if it is then limited. */
  readonly defaultBinaryLength: number | undefined;
  /** `_text` is another name for `text[]`. */
  readonly underscoreMakesArray: boolean;
  /** `bit(n)` is a text of ones and zeros, and not a number. */
  readonly bitIsText: boolean;
  /** LONG is a text, and not an integer. */
  readonly longIsText: boolean;
  /** TIMESTAMP is another name for ROWVERSION. */
  readonly timestampIsRowVersion: boolean;
  /** The 20 of `varchar(20)` counts bytes, and not characters. */
  readonly lengthsCountBytes: boolean;
  /** Texts are compared without regard to case where no collation is given. */
  readonly ignoresCase: boolean;
  /** A value of a composite type can be written as a text: `(1,a)`. */
  readonly recordsAsText: boolean;
  /** `point` and `polygon` have a syntax of their own, and only `geometry` is well-known text. */
  readonly nativeShapes: boolean;
}

/** What operators and functions do. */
interface ExpressionTraits {
  /** In a regular expression, `\b` is a backspace and not a word boundary. */
  readonly regexHasBackspace: boolean;
  /** A LIKE pattern may hold classes, such as `[0-9]`. */
  readonly likeHasClasses: boolean;
  /** ROUND takes a float's half to the even digit. */
  readonly roundsFloatsToEven: boolean;
  /** Arithmetic makes a number of a date, and does not count days. */
  readonly datesBecomeNumbers: boolean;
}

export interface ReadDialect extends LexicalTraits, StatementTraits, TypeTraits, ExpressionTraits {
  /** As `--from-dialect` and a catalog's `dialect` spell it. */
  readonly name: string;
  readonly signs: readonly Sign[];
  /** Other names that users call it. A dialect that is also written has them there. */
  readonly aliases?: readonly string[];
  /** It changes the case of a name that is not quoted. A dialect that is also written says so there. */
  readonly foldsNames?: boolean;
}

/** The traits that most dialects have. */
export const STANDARD: Omit<ReadDialect, 'name'> = {
  signs: [],

  escapesInSingleQuotes: false,
  escapesInDoubleQuotes: false,
  numericEscapes: true,
  hashComments: 'before a space',
  slashComments: false,
  nestedComments: false,
  tripleQuotes: false,
  dollarQuotes: true,
  bracketNames: 'never',
  dotsInBackticks: false,
  nameQuote: '"',

  separatorLines: false,
  sqlPlusSettings: false,
  schemaEnclosesStatements: true,
  alterVerbCarriesOver: false,
  modifyRestatesColumn: false,
  alterColumnResetsNullability: false,
  dropColumnShrinksKeys: false,
  identityIsAlways: false,
  integerKeyIsRowId: false,
  rowsNeedPartition: false,

  typeAffinity: false,
  integersAre64Bits: false,
  tinyintIsUnsigned: false,
  serialIsBigint: false,
  serialIsShorthand: false,
  defaultPrecision: 0,
  defaultBinaryLength: undefined,
  underscoreMakesArray: false,
  bitIsText: false,
  longIsText: false,
  timestampIsRowVersion: false,
  lengthsCountBytes: false,
  ignoresCase: false,
  recordsAsText: false,
  nativeShapes: false,

  regexHasBackspace: false,
  likeHasClasses: false,
  roundsFloatsToEven: false,
  datesBecomeNumbers: false,
};
