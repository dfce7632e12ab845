import { failure, messageOf, toGenerationError } from '../../core/errors/diagnostic';
import { FakerMakerError } from '../../core/errors/errors';

const TRIGGER_REMEDY =
  'A trigger raised this. Give it the values that it needs, in a template from `convert --to template`.';

const VALUE_REMEDY =
  'Change the generators in a template; `convert --to template` gives one to start from.';

/** What those two remedies become where the user wrote the generators, and so has nothing to convert. */
const FOR_OWN_GENERATORS: ReadonlyMap<string, string> = new Map([
  [
    TRIGGER_REMEDY,
    'A trigger raised this. Change the generators to give it the values that it needs.',
  ],
  [VALUE_REMEDY, 'Change the generators so that they give only values that the database accepts.'],
]);

/** The remedy for each kind of error that a database gives. The first that matches is used. */
const REMEDIES: readonly (readonly [cause: RegExp, remedy: string])[] = [
  [
    /permission denied|command denied|access denied/i,
    'Grant that to this user, or leave the table as it is with --exclude.',
  ],
  [
    /disk is full|disk I\/O|no space left|is full/i,
    'Check that the disk has room, or ask for fewer rows.',
  ],
  [
    /readonly|read-only|unable to open database/i,
    'Check that this user may write to the database, and for SQLite to its folder.',
  ],
  [/max_allowed_packet/, 'Raise that setting, or make the values shorter.'],
  [
    /not a database|malformed/,
    'Check that the URL names a sound SQLite file that is not encrypted.',
  ],
  [
    /lock wait timeout|lock timeout|deadlock/i,
    'Try again when the other program has ended its transaction.',
  ],
  [/PL\/pgSQL function/, TRIGGER_REMEDY],
  [
    /(no such|unknown) (function|module|collation|tokenizer)|no query solution/,
    'The built-in SQLite lacks that. Write a script with --format sql, and run it in your own program.',
  ],
  [
    /foreign key/i,
    'Each row needs a parent that the key accepts. Put such rows into the parent first, or load it too.',
  ],
  [
    /duplicate entry .* for key '(.*\.)?PRIMARY'/i,
    'If another program was inserting meanwhile, load again. Otherwise make the key unique in the template.',
  ],
  [/constraint|duplicate|violat|too long|range|invalid|incorrect/i, VALUE_REMEDY],
];

const LONGEST_DETAIL = 300;

/** Turns what a driver threw into an error that names the table, the cause and what became of the rows. */
export function explainLoadFailure(
  error: unknown,
  subject: string,
  wasCommitting: boolean,
  isGuessed = true,
): unknown {
  const explained = toGenerationError(error);
  if (explained instanceof FakerMakerError) return explained;

  const cause = describeCause(error);
  const outcome =
    wasCommitting && !/constraint/i.test(cause)
      ? 'The commit may not have gone through: look before you load again.'
      : 'No row was changed.';
  const advice = `${outcome} ${fitToSource(remedyFor(error), isGuessed)}`.trim();
  return Object.assign(failure('database', `Cannot fill ${subject}: ${cause}`, advice), {
    cause: error,
  });
}

/** What PostgreSQL adds to an error's message. */
interface ErrorFields {
  readonly detail?: string;
  readonly constraint?: string;
  readonly where?: string;
}

function messageWithConstraint(error: unknown): string {
  const { constraint } = error as ErrorFields;
  const message = messageOf(error).replace(/\.$/, '');
  return constraint && !message.includes(constraint) ? `${message} (${constraint})` : message;
}

/** A database's own words for an error, as one or more sentences. */
export function describeCause(error: unknown): string {
  const detail = (error as ErrorFields).detail?.slice(0, LONGEST_DETAIL) ?? '';
  return `${messageWithConstraint(error)}. ${detail}`.trim();
}

/** No values help a trigger whose code names a table or a function that is missing. */
export function remedyForTrigger(error: unknown): string {
  const MISSING_OBJECT = /^(relation|schema|function) \S+ does not exist|^no such table/;
  if (!MISSING_OBJECT.test(messageOf(error))) return TRIGGER_REMEDY;
  return "A trigger needs that, and the database lacks it. Create it first, as the app's own setup may do.";
}

export function remedyFor(error: unknown): string {
  const text = `${messageWithConstraint(error)} ${(error as ErrorFields).where ?? ''}`;
  return REMEDIES.find(([form]) => form.test(text))?.[1] ?? '';
}

/** `isGuessed` says that the generators were guessed from a schema. */
export function fitToSource(remedy: string, isGuessed: boolean): string {
  return isGuessed ? remedy : (FOR_OWN_GENERATORS.get(remedy) ?? remedy);
}
