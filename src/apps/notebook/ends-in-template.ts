import { parseCode } from './parse-code';

/** The compiler's code for a template literal that has no closing backtick. */
const OPEN_TEMPLATE = 1160;

/** Whether code ends inside a template literal, which tslab takes for complete. */
export function endsInTemplate(code: string): boolean {
  return parseCode(code).parseDiagnostics.some((error) => error.code === OPEN_TEMPLATE);
}
