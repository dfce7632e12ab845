import type { GeneratorContext } from '../generator';
import { type Pattern, pick, weighted } from '../patterns/pattern';
import { LANES, type Sex } from '../row-entity';
import { sharedByRow } from './coherence';
import { hasNativeWords, templatePattern } from './locale-patterns';
import { firstName, lastName, middleName, withGeneric, withSex } from './names';
import { nativeName, nativeTitle } from './native-name';

/** One of a locale's ways to write a name, such as `{{person.firstName}} {{person.lastName}}`. */
interface NameLayout {
  readonly value: string;
  readonly weight: number;
}

/** As in Python Faker, about one name in 25 has a title or a suffix. */
const TITLED_SHARE = 0.04;

/** For each sex, the suffixes that only the other one has. */
const UNFIT_SUFFIXES = { female: /^([JS]r\.?|[IV]+|君|kungs|k-gs)$/, male: /^(kundze|k-dze)$/ };

/** A title before a name, such as Dr. */
export function namePrefix(context: GeneratorContext, sex: Sex): Pattern {
  const { locale } = context;
  const native = locale.isRealistic ? nativeTitle(locale, sex) : undefined;
  const titles = native ?? pick(withGeneric(locale.data('person.prefix'), sex));
  return sharedByRow(context, LANES.prefix, titles);
}

/** Letters after a name, such as PhD. */
export function nameSuffix({ locale }: GeneratorContext, sex: Sex): Pattern {
  const suffixes = locale.data('person.suffix');
  const fitting = suffixes.filter((suffix) => !UNFIT_SUFFIXES[sex].test(suffix));
  return pick(fitting.length > 0 ? fitting : suffixes);
}

const hasTitle = ({ value }: NameLayout): boolean => /prefix|suffix/.test(value);

/** A full name in the locale's order, whose parts agree on one sex. */
export function fullName(
  context: GeneratorContext,
  fixedSex?: Sex,
  titledShare = context.locale.isRealistic ? 0 : TITLED_SHARE,
): Pattern {
  const { locale } = context;
  const layouts = locale.neutralData<NameLayout[]>('person.name');
  const titled = layouts.filter(
    (layout) => hasTitle(layout) && hasNativeWords(layout.value, locale),
  );
  const plain = layouts.filter((layout) => !hasTitle(layout));

  return withSex(context, fixedSex, (sex) => {
    const native = locale.isRealistic ? nativeName(context, sex) : undefined;
    if (native) return native;

    const overrides = {
      'person.firstName': () => firstName(context, sex),
      'person.lastName': () => lastName(context, sex),
      'person.middleName': () => middleName(context, sex),
      'person.prefix': () => namePrefix(context, sex),
      'person.suffix': () => nameSuffix(context, sex),
    };
    const oneOfLayouts = (options: readonly NameLayout[]): Pattern =>
      weighted(
        options.map(({ value, weight }) => [weight, templatePattern(value, locale, overrides)]),
      );

    if (titled.length === 0 || titledShare === 0) return oneOfLayouts(plain);
    return weighted([
      [1 - titledShare, oneOfLayouts(plain)],
      [titledShare, oneOfLayouts(titled)],
    ]);
  });
}
