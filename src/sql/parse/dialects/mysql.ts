import { type ReadDialect, STANDARD } from './read-dialect';

/** MySQL and MariaDB. */
export const mysql: ReadDialect = {
  ...STANDARD,
  name: 'mysql',
  signs: [
    {
      weight: 9,
      patterns: [/(MySQL|MariaDB) dump/, /\bengine ?= ?\w/, /^delimiter /, /\/\*!\d{5}/],
    },
    {
      weight: 5,
      patterns: [
        /auto_increment/,
        /default charset/,
        /on update current_timestamp/,
        /\b(long|medium|tiny)(text|blob)\b/,
        /\bmediumint\b/,
      ],
    },
    { weight: 2, patterns: [/\bunsigned\b/, /(?<!as)\senum ?\(/, /\btinyint\(\d/] },
    { weight: 2, patterns: [/create table (if not exists )?`/] },
    { weight: 1, patterns: [/\b(fulltext|spatial) (key|index|\()/, /\bsrid \d/] },
  ],

  escapesInSingleQuotes: true,
  escapesInDoubleQuotes: true,
  numericEscapes: false,
  hashComments: 'always',
  dollarQuotes: false,
  bracketNames: 'unless a subscript',
  nameQuote: '`',

  modifyRestatesColumn: true,
  dropColumnShrinksKeys: true,

  serialIsBigint: true,
  defaultPrecision: 10,
  defaultBinaryLength: 1,
  ignoresCase: true,

  roundsFloatsToEven: true,
  datesBecomeNumbers: true,
};
