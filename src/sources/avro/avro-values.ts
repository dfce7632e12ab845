import { Diagnostic } from '../../core/errors/diagnostic';
import { Builder } from '../../core/model/builder';
import type { Expression } from '../../core/model/expression';
import { STRING } from '../../core/model/type';
import type { Entry } from '../document/entry';
import { randomBytes } from '../guess/bytes-generator';
import type { Field, FieldIdentity } from '../guess/field';
import { typeSettingOf } from '../guess/generator';
import {
  dictOfMembers,
  MAX_NESTED_VALUES,
  MAX_VALUE_DEPTH,
  nestedValue,
  recipeFor,
} from '../guess/value-recipe';
import type { BuildContext } from '../inferred-source';
import { AvroCollections } from './avro-collections';
import type { AvroMember, AvroRecipe, Place } from './avro-recipe';
import type * as Avro from './avro-types';
import { checkKeys, FIELD_KEYS, HINTS_KEY, TYPE_KEYS } from './check-keys';
import { hintedScalar } from './hints/hinted-scalar';
import { Hints } from './hints/hints';
import { OptionReader } from './hints/option-reader';
import { optionsOf } from './hints/options-of';
import type { NamedTypes } from './named-types';
import { scalarOf } from './scalar-of';

/**
 * Turns Avro types into recipes. A record may hold itself. The recipe for that is undefined, and
 * the nearest union, array or map around it ends the recursion with a null or with nothing.
 */
export class AvroValues {
  private valueCount = 0;
  private readonly collections = new AvroCollections(this);

  constructor(
    private readonly types: NamedTypes,
    private readonly context: BuildContext,
  ) {}

  memberOf({ type, keys }: Avro.AvroField, place: Place): AvroMember | undefined {
    checkKeys(keys, FIELD_KEYS, this.context.warn);
    const recipe = this.recipeOf(type, place, keys.optional(HINTS_KEY));
    const description = keys.optional('doc')?.scalar?.toString();
    return recipe && { field: place.field, recipe, description };
  }

  /** `outerHints` stand beside the type, where datagen does not look, so a fault in them is no error. */
  recipeOf(written: Avro.AvroType, place: Place, outerHints?: Entry): AvroRecipe | undefined {
    const { warn } = this.context;
    this.valueCount++;
    if (this.valueCount > MAX_NESTED_VALUES || place.records.length > MAX_VALUE_DEPTH) {
      written.entry.refuse('nests too many values', 'Flatten it.');
    }

    const type = this.types.definitionOf(written);
    if (type.keys) checkKeys(type.keys, TYPE_KEYS, warn);
    if (type.kind === 'record' && place.records.includes(type)) return undefined;

    const isBeside = type !== written || type.kind === 'union';
    const besideHints = (isBeside ? written.keys?.optional(HINTS_KEY) : undefined) ?? outerHints;
    const ownHints = type.kind === 'union' ? undefined : type.keys?.optional(HINTS_KEY);
    if (ownHints && besideHints) {
      warn(`This ${HINTS_KEY} has no effect, since the type has its own.`, besideHints.keySpan);
    }
    if (ownHints || !besideHints) return this.recipeWithHints(type, place, ownHints);

    try {
      return this.recipeWithHints(type, place, besideHints);
    } catch (error) {
      if (!(error instanceof Diagnostic)) throw error;
      warn(`This ${HINTS_KEY} is not followed. ${error.message}`, besideHints.keySpan);
      return this.recipeWithHints(type, place, undefined);
    }
  }

  /** The `type=` setting of a column with listed values. */
  typeSettingOf(written: Avro.AvroType, field: FieldIdentity): string | undefined {
    const type = this.types.definitionOf(written);
    if (type.kind === 'union') {
      const branches = type.branches.filter(({ kind }) => kind !== 'null');
      return branches.length === 1 ? this.typeSettingOf(branches[0], field) : undefined;
    }
    if (!isScalar(type)) return undefined;
    return typeSettingOf({ ...field, ...scalarOf(type, this.context.warn), limits: {} });
  }

  private recipeWithHints(
    type: Avro.DefinedType,
    place: Place,
    hintsEntry: Entry | undefined,
  ): AvroRecipe | undefined {
    if (type.kind === 'union') return this.recipeOfUnion(type, place, hintsEntry);
    const hints = new Hints(hintsEntry, this.context.warn);
    const recipe =
      this.recipeOfOptions(type, place, hints) ?? this.recipeOfKind(type, place, hints);
    hints.warnOfUntaken(type.kind);
    return recipe;
  }

  private recipeOfOptions(
    type: Avro.DefinedType,
    { field }: Place,
    hints: Hints,
  ): AvroRecipe | undefined {
    const options = optionsOf(hints, type.kind === 'array');
    if (!options) return undefined;
    const reader = new OptionReader(this.types, options.bytesEncoding, hints.warn);
    const items = options.entries.map((entry) => reader.require(entry, type));
    const expression = choiceOf(items, new Builder(field.span));
    return { expression, type: this.typeSettingOf(type, field), isHinted: true };
  }

  private recipeOfKind(type: Avro.DefinedType, place: Place, hints: Hints): AvroRecipe | undefined {
    const { field } = place;
    if (isScalar(type)) return this.recipeOfScalar(type, place, hints);
    switch (type.kind) {
      case 'enum':
        return recipeFor(
          { ...field, type: STRING, limits: { values: type.symbols } },
          this.context,
        );
      case 'record':
        return this.recipeOfRecord(type, place);
      case 'array':
        return { expression: this.collections.listOf(type.of, place, hints) };
      case 'map':
        return { expression: this.collections.dictOf(type.of, place, hints) };
      default:
        return { expression: new Builder(field.span).value(null) };
    }
  }

  private recipeOfScalar(type: ScalarType, place: Place, hints: Hints): AvroRecipe {
    const scalar = scalarOf(type, this.context.warn);
    if (type.kind === 'fixed' && scalar.type.kind === 'bytes') {
      return { expression: randomBytes(type.size, place.field.span) };
    }

    const field: Field = { ...place.field, type: scalar.type, holds: scalar.holds, limits: {} };
    const { position } = place;
    const expression = hintedScalar({ field, scalar, position, hints }, this.context);
    if (!expression) return recipeFor(field, this.context);
    return { expression, type: typeSettingOf(field), isHinted: true };
  }

  private recipeOfRecord(record: Avro.RecordType, place: Place): AvroRecipe | undefined {
    const records = [...place.records, record];
    const members = record.fields.map((member) => {
      const { span } = member.keys.required('name');
      const field = { name: member.name, table: place.field.name, span };
      return this.memberOf(member, { ...place, field, records });
    });
    if (!members.every((member) => member !== undefined)) return undefined;
    return { expression: dictOfMembers(members, new Builder(place.field.span)) };
  }

  private recipeOfUnion(
    union: Avro.UnionType,
    place: Place,
    hints: Entry | undefined,
  ): AvroRecipe | undefined {
    const build = new Builder(place.field.span);
    const nullable = union.branches.some(({ kind }) => kind === 'null');
    const recipes = union.branches
      .filter(({ kind }) => kind !== 'null')
      .map((branch) => this.recipeOf(branch, place, hints))
      .filter((recipe) => recipe !== undefined);

    if (recipes.length === 0) return nullable ? { expression: build.value(null) } : undefined;
    if (recipes.length === 1) return { ...recipes[0], nullable: nullable || recipes[0].nullable };
    const isHinted = recipes.some((recipe) => recipe.isHinted);
    return { expression: choiceOf(recipes.map(nestedValue), build), nullable, isHinted };
  }
}

type ScalarType = Avro.PrimitiveType | Avro.FixedType;

function isScalar(type: Avro.DefinedType): type is ScalarType {
  return !['null', 'enum', 'record', 'array', 'map', 'union'].includes(type.kind);
}

function choiceOf(items: Expression[], build: Builder): Expression {
  return build.call('choice', [{ kind: 'list', items, span: build.span }]);
}
