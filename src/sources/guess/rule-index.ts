import { getOrCreate } from '../../core/runtime/once';
import { splitWords } from '../../core/text/split-words';
import {
  isModifier,
  type Named,
  qualifiersOf,
  singularOf,
  subjectsOf,
  tableSubjectsOf,
  wordListOf,
} from './name-reading';
import type { Rule } from './rules/rule';

/** Last words that only say how a value is kept, so `email_lower` is an `email`. */
const NEUTRAL_ENDINGS = new Set(
  splitWords(`str string raw cache cached lower lowercase normalized canonical en old new override
    list txt plain enc was before after from to min max small medium large used one two a b ci repr base64 short long filtered phonetic`),
);
/** Words that are safe to find at the end of any run-together name, such as `homeurl`. */
const SAFE_ENDINGS = new Set(
  splitWords(`name email url path type hash token code text title key id count size status
    password address data number order version date description message mode format level limit color`),
);
const MIN_STEM_LENGTH = 4;
/** A name after a prefix of one or two letters, such as `atype`. */
const PREFIXED_NAME = /^([a-z]{1,2})(name|type|title|description|text|key|code|status|url|email)$/;
/** What a name is comes before these words, as in `place_of_birth`. */
const PREPOSITIONS = new Set(splitWords('of for per'));
/** First words that say what a column is, whatever follows, as in `title_plural`. */
const LEADING_NOUNS = new Set(splitWords('name title description label url path color id phone'));

interface Entry<R> {
  readonly rule: R;
  readonly subjects: ReadonlySet<string> | undefined;
  readonly neighbours: readonly string[] | undefined;
}

/** Names are compared without their separators, so `first_name` also finds `firstname`. */
const keysOf = (list: string): string[] => splitWords(list.replaceAll('_', ''));

/** Finds the entries of a table of rules that match a column. */
export class RuleIndex<R extends Rule> {
  private readonly entriesByName = new Map<string, Entry<R>[]>();
  private readonly knownSubjects = new Set<string>();

  constructor(rules: readonly R[]) {
    for (const rule of rules) {
      const subjects = rule.of === undefined ? undefined : new Set(keysOf(rule.of));
      const neighbours = rule.beside === undefined ? undefined : keysOf(rule.beside);
      for (const subject of subjects ?? []) this.knownSubjects.add(subject);
      for (const name of keysOf(rule.names)) {
        getOrCreate(this.entriesByName, name, () => []).push({ rule, subjects, neighbours });
      }
    }
  }

  /** The matching rules, the best first: longer names before shorter, and narrow rules before broad. */
  matches(named: Named): R[] {
    const words = wordListOf(named.name);
    const rules = this.matchesAtEnd(words, named);
    return rules.length > 0 ? rules : this.matchesInside(words, named);
  }

  private matchesAtEnd(words: readonly string[], named: Named): R[] {
    const last = words.at(-1);
    if (last === undefined) return [];

    const before = words.slice(0, -1);
    const singular = singularOf(last);
    for (const ending of [[last], [singular], this.split(last), this.split(singular)]) {
      const rules = ending ? this.matchesOfEndings([...before, ...ending], named) : [];
      if (rules.length > 0) return rules;
    }
    const isNeutral = NEUTRAL_ENDINGS.has(last) || /^\d+$/.test(last);
    return isNeutral ? this.matchesAtEnd(before, named) : [];
  }

  private matchesInside(words: readonly string[], named: Named): R[] {
    for (let end = words.length - 1; end > 0; end--) {
      const rules = this.matchesOfEndings(words.slice(0, end), named);
      const isHead = PREPOSITIONS.has(words[end]) || (end === 1 && LEADING_NOUNS.has(words[0]));
      const inside = rules.filter(({ place }) => isHead || place === 'anywhere');
      if (inside.length > 0) return inside;
    }
    return [];
  }

  private matchesOfEndings(words: readonly string[], named: Named): R[] {
    const rules: R[] = [];
    for (let start = 0; start < words.length; start++) {
      const entries = this.entriesByName.get(words.slice(start).join(''));
      if (entries) rules.push(...rank(entries, words.slice(0, start), named, this.knownSubjects));
    }
    return rules;
  }

  /** Splits a run-together word, such as `lastip`, before a name that has a rule. */
  private split(word: string): string[] | undefined {
    const prefixed = PREFIXED_NAME.exec(word);
    if (prefixed) return prefixed.slice(1);

    for (let cut = 1; cut < word.length - 1; cut++) {
      const stem = word.slice(0, cut);
      const ending = word.slice(cut);
      if (!this.entriesByName.has(ending)) continue;

      const isWord =
        isModifier(stem) || this.knownSubjects.has(stem) || this.entriesByName.has(stem);
      const isSafe = SAFE_ENDINGS.has(ending) && cut >= MIN_STEM_LENGTH;
      if ((isWord && cut > 2) || isSafe) return [stem, ending];
    }
    return undefined;
  }
}

/** The entries for one name that apply after some words: by subject, by neighbour, then the rest. */
function rank<R extends Rule>(
  entries: readonly Entry<R>[],
  before: readonly string[],
  named: Named,
  known: ReadonlySet<string>,
): R[] {
  const qualifiers = qualifiersOf(before, named);
  const isAlone = qualifiers.length === 0;
  const subjects = isAlone ? tableSubjectsOf(named.table, known) : subjectsOf(qualifiers, known);

  const bySubject = subjects.flatMap((subject) =>
    entries.filter((entry) => entry.subjects?.has(subject)),
  );
  const byNeighbour = entries.filter(
    ({ neighbours }) => isAlone && neighbours?.some((name) => named.siblings?.names.has(name)),
  );
  const broad = entries.filter(
    (entry) => !entry.subjects && !entry.neighbours && (isAlone || entry.rule.place !== 'alone'),
  );
  return [...bySubject, ...byNeighbour, ...broad].map(({ rule }) => rule);
}
