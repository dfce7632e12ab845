// A run's settings come from three places. Code or the command line wins over the template's options line, and that
// wins over the defaults.

import { randomInt } from 'node:crypto';
import { Diagnostic, wrongCall } from '../../core/errors/diagnostic';
import type { Diagnostics } from '../../core/errors/diagnostics';
import { suggest } from '../../core/errors/suggest';
import type { Option } from '../../core/model/model';
import { DateTime } from '../../core/values/calendar';
import { findLocale } from '../../generators/locales/codes';
import { meansClock, OPTION_READERS, type OptionValues, readClock } from './option-readers';

/** The options of a run, with every default filled in. */
export interface Settings extends OptionValues {
  /** False if the seed was drawn, and so has to be reported. */
  readonly seeded: boolean;
  /** Whether `now` was given, as a moment or as the clock. */
  readonly givenNow: 'moment' | 'clock' | false;
}

/** Options from code or the command line, not yet checked. */
export type Overrides = { readonly [Name in keyof OptionValues]?: unknown };

/** The default `now` of a run with a seed, so that it gives the same dates on any day. */
export const SEEDED_NOW = Date.UTC(2026, 5, 15, 12);

const DEFAULT_LANG = 'en_US';
const DEFAULTS = {
  repeat: 0.25,
  maxRetries: 1000,
  coherent: false,
  realistic: false,
  preview: true,
};
const REALISTIC_DEFAULTS = { ...DEFAULTS, repeat: 0, coherent: true };
/** A seed that is drawn is below this, and so is short enough to type. */
const DRAWN_SEED_LIMIT = 1e9;

/** The names on an options line, and the setting that each gives. */
export const OPTION_NAMES: ReadonlyMap<string, keyof OptionValues> = new Map([
  ['seed', 'seed'],
  ['lang', 'lang'],
  ['now', 'now'],
  ['repeat', 'repeat'],
  ['repeat_threshold', 'repeat'],
  ['max_retries', 'maxRetries'],
  ['coherent', 'coherent'],
  ['realistic', 'realistic'],
  ['preview', 'preview'],
]);

/** Combines a template's options with the overrides. A bad option is added to `diagnostics`; a bad override throws. */
export function resolveSettings(
  options: readonly Option[],
  overrides: Overrides,
  diagnostics: Diagnostics,
): Settings {
  const values = { ...readOptionsLine(options, diagnostics), ...readOverrides(overrides) };
  const seeded = values.seed !== undefined;
  return {
    now: seeded ? SEEDED_NOW : readClock(),
    lang: findLocale(DEFAULT_LANG),
    ...(values.realistic ? REALISTIC_DEFAULTS : DEFAULTS),
    ...values,
    seed: values.seed ?? randomInt(DRAWN_SEED_LIMIT),
    seeded,
    givenNow: howNowIsGiven(options, overrides),
  };
}

function howNowIsGiven(options: readonly Option[], overrides: Overrides): Settings['givenNow'] {
  const now = overrides.now ?? options.find(({ name }) => name === 'now')?.value;
  if (now === undefined) return false;
  return meansClock(now) ? 'clock' : 'moment';
}

function readOptionsLine(
  options: readonly Option[],
  diagnostics: Diagnostics,
): Partial<OptionValues> {
  const values: Record<string, unknown> = {};
  for (const { name, value, span } of options) {
    diagnostics.attempt(span, () => {
      const setting = OPTION_NAMES.get(name);
      if (!setting) {
        throw new Diagnostic(
          'unknown-option',
          `Unknown option ${name}.`,
          suggest(name, OPTION_NAMES.keys()),
        );
      }
      if (setting in values) {
        throw new Diagnostic('bad-option', `The option ${name} is given twice.`, 'Remove one.');
      }
      values[setting] = OPTION_READERS[setting](value);
    });
  }
  return values;
}

function readOverrides(overrides: Overrides): Partial<OptionValues> {
  const values: Record<string, unknown> = {};
  try {
    for (const [setting, read] of Object.entries(OPTION_READERS)) {
      const value = overrides[setting as keyof OptionValues];
      if (value !== undefined) values[setting] = read(value);
    }
  } catch (error) {
    throw error instanceof Diagnostic ? wrongCall(error.message, error.remedy) : error;
  }
  return values;
}

/** The options that a template needs in order to give the same run, as text. A seed that was drawn is left out. */
export function optionsLine(settings: Settings): [name: string, value: string][] {
  const options: [name: string, value: string][] = [];
  if (settings.seeded) options.push(['seed', String(settings.seed)]);
  if (settings.lang.code !== DEFAULT_LANG) options.push(['lang', settings.lang.code]);
  if (settings.givenNow === 'clock') options.push(['now', 'today']);
  if (settings.givenNow === 'moment') options.push(['now', String(new DateTime(settings.now))]);
  if (settings.realistic) options.push(['realistic', 'True']);

  const defaults = settings.realistic ? REALISTIC_DEFAULTS : DEFAULTS;
  if (settings.repeat !== defaults.repeat) options.push(['repeat', String(settings.repeat)]);
  if (settings.maxRetries !== defaults.maxRetries) {
    options.push(['max_retries', String(settings.maxRetries)]);
  }
  if (settings.coherent !== defaults.coherent) {
    options.push(['coherent', settings.coherent ? 'True' : 'False']);
  }
  if (!settings.preview) options.push(['preview', 'False']);
  return options;
}
