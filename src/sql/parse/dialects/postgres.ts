import { type ReadDialect, STANDARD } from './read-dialect';

export const postgres: ReadDialect = {
  ...STANDARD,
  name: 'postgres',
  signs: [
    {
      weight: 9,
      patterns: [
        /PostgreSQL database dump/,
        /pg_catalog/,
        /create extension/,
        /\bplpgsql\b/,
        /from stdin/,
      ],
    },
    {
      weight: 4,
      patterns: [
        /\bjsonb\b/,
        /\bbytea\b/,
        /\btimestamptz\b/,
        /\btsvector\b/,
        /\bcitext\b/,
        /\b(serial[24]|bpchar)\b/,
        /[\w"] _(text|varchar|int[248]|uuid|float[48]|numeric|bool)\b/,
        /gen_random_uuid/,
        /nextval\('/,
        /\bas enum\b/,
        /partition of/,
        /\binherits ?\(/,
        /alter table only/,
      ],
    },
    {
      weight: 2,
      patterns: [
        /['\w)]::[a-z"]/,
        /\b(big|small)?serial\b/,
        /\w\[\]/,
        /character varying/,
        /create domain/,
        /\bint[24] (not )?null\b/,
        /with time zone/,
      ],
    },
    {
      weight: 1,
      patterns: [
        /\busing (gin|gist|spgist|brin)\b/,
        /\bexclude (using |\()/,
        /nulls not distinct/,
        /_pattern_ops\b/,
      ],
    },
  ],

  hashComments: 'never',
  nestedComments: true,

  rowsNeedPartition: true,

  serialIsShorthand: true,
  underscoreMakesArray: true,
  bitIsText: true,
  recordsAsText: true,
  nativeShapes: true,

  regexHasBackspace: true,
  roundsFloatsToEven: true,
};
