import type { Faker } from '@faker-js/faker';
import { loadDependency } from '../../core/runtime/load-dependency';
import { getOrCreate } from '../../core/runtime/once';
import { countryOfCode, type LocaleCode, languageOf } from './codes';
import { CORRECTIONS } from './corrections';

/** A locale's data, by topic and then by entry. */
type Definitions = Readonly<Record<string, Readonly<Record<string, unknown>> | undefined>>;

/** faker-js's shared instance for a locale. Only its data and its class are used. */
export const sharedFaker = (code: string): Faker =>
  loadDependency<{ faker: Faker }>(`@faker-js/faker/locale/${code}`).faker;

/** A locale's data, in which faker-js has filled the gaps from English. */
export const definitionsOf = (code: string): Definitions =>
  sharedFaker(code).rawDefinitions as Definitions;

/** What a column gets where its locale has no data. */
export type StandIn = 'English' | "another country's form";

interface CacheEntry {
  readonly value: unknown;
  /** What building the value warned of, which every column that uses it must be told too. */
  readonly standIn: StandIn | undefined;
}

const cachesByLocale = new Map<string, Map<string, CacheEntry>>();

/** One column's view of a locale's data. It warns when English has to stand in. */
export class Locale {
  readonly code: string;
  readonly country: string;
  /** The country that was asked for. For es_AR it is AR, while `country` is that of the data: ES. */
  readonly homeCountry: string;
  readonly language: string;
  private warningCount = 0;
  private lastStandIn: StandIn | undefined;

  constructor(
    { code, country, approximates }: LocaleCode,
    private readonly warn: (standIn: StandIn) => void,
    /** Whether the run has `realistic=True`, and so takes its data from locale-data/ where it can. */
    readonly isRealistic = false,
  ) {
    this.code = code;
    this.country = country;
    this.homeCountry = approximates ? countryOfCode(approximates) : country;
    this.language = languageOf(code);
  }

  /** Whether the language is written in Latin letters. */
  get isLatin(): boolean {
    return definitionsOf(this.code).metadata?.script === 'Latn';
  }

  get isUS(): boolean {
    return this.language === 'en' && this.country === 'US';
  }

  /** Whether the locale has an entry such as `person.prefix` in its own language. */
  has(path: string): boolean {
    const [topic, key] = path.split('.');
    const entry = definitionsOf(this.code)[topic]?.[key];
    if (entry === null || entry === undefined) return false;
    if (Array.isArray(entry) && entry.length === 0) return false;
    if (this.language === 'en') return true;

    // An entry that faker-js filled in is the same object as English's. `base` is in no language.
    const isInherited = entry === definitionsOf('en')[topic]?.[key];
    return !isInherited || entry === definitionsOf('base')[topic]?.[key];
  }

  /** The entry at a path. If the locale has none, it is the English one, with a warning. */
  data<T = readonly string[]>(path: string): T {
    if (!this.has(path)) this.warnOf('English');
    return this.neutralData(path);
  }

  /** The entry at a path without a warning, for data that is in no language, such as digit layouts. */
  neutralData<T = readonly string[]>(path: string): T {
    let entry: unknown = definitionsOf(this.has(path) ? this.code : 'en');
    for (const key of path.split('.')) {
      entry = (entry as Record<string, unknown> | undefined)?.[key];
    }

    const correct = CORRECTIONS[`${this.code} ${path}`];
    if (!correct) return entry as T;
    return this.cached(`corrected ${path}`, () => correct(entry as never)) as T;
  }

  /** Warns that the column gets English words, unless the locale is an English one. */
  warnEnglish(): void {
    if (this.language !== 'en') this.warnOf('English');
  }

  /** Warns that the column gets another country's data or format. */
  warnForeign(): void {
    this.warnOf("another country's form");
  }

  warnOf(standIn: StandIn): void {
    this.warningCount++;
    this.lastStandIn = standIn;
    this.warn(standIn);
  }

  /** The same locale, for data that a column falls back on only rarely. */
  withoutWarnings(): Locale {
    return new Locale(this, () => {}, this.isRealistic);
  }

  /** Builds a value once for all columns in this locale. Each of them gets its warning, if any. */
  cached<T>(key: string, build: () => T): T {
    const cacheKey = `${this.code} ${this.homeCountry} ${this.isRealistic}`;
    const cache = getOrCreate(cachesByLocale, cacheKey, () => new Map<string, CacheEntry>());
    const entry = getOrCreate(cache, key, () => {
      const warningsBefore = this.warningCount;
      const value = build();
      return { value, standIn: this.warningCount > warningsBefore ? this.lastStandIn : undefined };
    });
    if (entry.standIn) this.warnOf(entry.standIn);
    return entry.value as T;
  }
}

/** English, for use inside a column of another locale. It never warns. */
export const englishLocale = (isRealistic = false): Locale =>
  new Locale({ code: 'en', country: 'US' }, () => {}, isRealistic);
