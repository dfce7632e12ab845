import { parseAst } from 'rolldown/parseAst';

/** The name of the function that stands for `**`, which the build must supply. */
export const POWER_FUNCTION = 'powerAsInNode';

/** Whether a node is a `**` that engines may round differently, which `2 ** 32` is not. */
function isRoundedPower({ type, operator, left, right }) {
  if (type !== 'BinaryExpression' || operator !== '**') return false;
  return !(left.value === 2 && Number.isInteger(right.value));
}

function* nodesOf(node) {
  if (typeof node !== 'object' || node === null) return;
  yield node;
  for (const child of Object.values(node)) yield* nodesOf(child);
}

/** Turns each `x ** y` of some TypeScript into a call. */
export function replacePowers(code) {
  if (!code.includes(' ** ')) return code;

  const powers = [...nodesOf(parseAst(code, { lang: 'ts' }))].filter(isRoundedPower);
  const edits = powers.flatMap(({ start, end, left }) => [
    { at: start, length: 0, text: `${POWER_FUNCTION}(` },
    { at: code.indexOf('**', left.end), length: 2, text: ',' },
    { at: end, length: 0, text: ')' },
  ]);

  let edited = code;
  for (const { at, length, text } of edits.sort((a, b) => b.at - a.at)) {
    edited = edited.slice(0, at) + text + edited.slice(at + length);
  }
  return edited;
}
