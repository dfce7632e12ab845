// Turns the Python of a fakeme rule, which calls `random` and mimesis, into one of our expressions.

import { Builder } from '../../core/model/builder';
import { type Call, dottedName, type Expression, mapChildren } from '../../core/model/expression';
import { LIST_OF_NAME } from '../../core/model/known-calls';
import { type Code, readBlock } from '../python/block-reader';
import { LIBRARY_REWRITES } from '../python/library';
import { applyRewrite } from '../python/rewrite';
import { unsupportedPython } from '../python/unsupported';
import type { KnownFunctions } from '../read-context';

/** The full names of what fakeme imports by itself. */
const IMPORTED: ReadonlyMap<string, string> = new Map([
  ['choice', 'random.choice'],
  ['randint', 'random.randint'],
  ['getrandbits', 'random.getrandbits'],
  ['random', 'random.random'],
  ['uuid4', 'uuid.uuid4'],
  ['uuid1', 'uuid.uuid4'],
]);

/** Our generators for those of mimesis and fakeme that have another name, or mean another thing. */
const GENERATORS: ReadonlyMap<string, string> = new Map([
  ['person.name', 'first_name'],
  ['person.surname', 'last_name'],
  ['person.full_name', 'name'],
  ['person.telephone', 'phone_number'],
  ['person.username', 'user_name'],
  ['person.occupation', 'job'],
  ['person.gender', 'sex'],
  ['address.address', 'street_address'],
  ['address.postal_code', 'postcode'],
  ['address.zip_code', 'postcode'],
  ['text.title', 'sentence'],
  ['text.quote', 'sentence'],
  ['text.color', 'color_name'],
  ['date.datetime', 'date_time'],
  ['current_time', 'datetime.now'],
]);
/** A method of one of mimesis's providers, perhaps reached through its `Generic`. */
const PROVIDER_METHOD = /^(?:fake\.)?((?:person|address|text|date)\.(\w+))$/;
/** The constants that we have too. */
const MODULE_CONSTANT = /^(string|math)\.\w+$/;

/** Throws if some part of the code has no translation. */
export function translateGenerator(code: Code, functions: KnownFunctions | undefined): Expression {
  const [first, ...others] = readBlock(code).statements;
  if (first?.kind === 'return' && others.length === 0) return translate(first.value, functions);
  throw unsupportedPython('A generator must be one expression.', code.span);
}

function translate(node: Expression, functions: KnownFunctions | undefined): Expression {
  const name = dottedName(node);
  if (name !== undefined) {
    if (MODULE_CONSTANT.test(name)) return node;
    throw unsupportedPython(`${name} is not known.`, node.span);
  }

  const build = new Builder(node.span);
  if (node.kind === 'attribute' && node.name === 'hex') {
    const uuid = translate(node.target, functions);
    return build.method(uuid, 'replace', build.value('-'), build.value(''));
  }

  const callee = node.kind === 'call' ? dottedName(node.callee) : undefined;
  const translated = mapChildren(node, (child) => {
    const isCallee = callee !== undefined && child === (node as Call).callee;
    return isCallee ? child : translate(child, functions);
  });
  return callee === undefined ? translated : translateCall(callee, translated as Call, functions);
}

function translateCall(
  name: string,
  call: Call,
  functions: KnownFunctions | undefined,
): Expression {
  if (name === LIST_OF_NAME || functions?.originOf(name) === 'plugin') return call;
  const rewrite = LIBRARY_REWRITES.get(IMPORTED.get(name) ?? name);
  if (rewrite) return applyRewrite(name, call, rewrite);

  const build = new Builder(call.span);
  const [, providerMethod, method] = PROVIDER_METHOD.exec(name) ?? [];
  const generator = GENERATORS.get(providerMethod ?? name) ?? method;
  if (generator === undefined) {
    const ourName = name.replace(/^datetime\.(?=date|time)/, '');
    if (!functions?.originOf(ourName)) throw unsupportedPython(`${name} is not known.`, call.span);
    return { ...call, callee: (build.call(ourName) as Call).callee };
  }

  // The arguments of mimesis are not those of our generators.
  const hasArguments = call.positional.length + call.keywords.length > 0;
  if (!hasArguments && functions?.originOf(generator)) return build.call(generator);
  const problem = hasArguments ? 'cannot be given arguments' : 'is not known';
  throw unsupportedPython(`${name} ${problem}.`, call.span);
}
