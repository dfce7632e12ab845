import { generic } from './dialects/generic';
import type { ReadDialect } from './dialects/read-dialect';
import { READ_DIALECTS } from './dialects/registry';

/** How many characters of each script are looked at. */
const SAMPLE_LENGTH = 2 ** 21;

/** An INSERT's lines, or a COPY with its rows. These may hold any word, so they have no say. */
const DATA =
  /^(?:insert into .*|\([\d'].*\)[,;]$|copy .* from stdin;(?=\s)[\s\S]*?(?:^\\\.$|(?![\s\S])))/gim;

/** Line comments and the texts of COMMENT clauses, except a header such as `-- MySQL dump`. */
const PROSE = /--(?!.{0,20}dump).*|comment ?=? ?'[^'\n]*'| is '[^'\n]*'/gi;

/** Chooses the dialect whose signs weigh most in some scripts, or `generic` if they show none. */
export function detectDialect(scripts: readonly string[]): ReadDialect {
  const code = scripts.map(sampleWithoutData).join('\n').replace(PROSE, '');

  let best = generic;
  let bestScore = 0;
  for (const dialect of READ_DIALECTS) {
    const score = scoreOf(dialect, code);
    if (score > bestScore) {
      best = dialect;
      bestScore = score;
    }
  }
  return best;
}

function sampleWithoutData(script: string): string {
  const sample = script.slice(0, SAMPLE_LENGTH);
  // That a script has a COPY is itself a sign.
  return sample.replace(DATA, (data) => (/^copy/i.test(data) ? 'from stdin' : ''));
}

function scoreOf(dialect: ReadDialect, code: string): number {
  let score = 0;
  for (const { weight, patterns } of dialect.signs) {
    const anyPattern = new RegExp(patterns.map(({ source }) => source).join('|'), 'im');
    if (anyPattern.test(code)) score += weight;
  }
  return score;
}
