// Lets bundled code run wherever a user's tools put it.
import { isBuiltin } from 'node:module';

/**
 * Globals that bundled code takes from Node's own modules, as [module, export]. A test runner's
 * jsdom lacks some of them, and its fake timers replace others with ones that never fire.
 */
export const NODE_GLOBALS = {
  TextDecoder: ['node:util', 'TextDecoder'],
  TextEncoder: ['node:util', 'TextEncoder'],
  URL: ['node:url', 'URL'],
  clearImmediate: ['node:timers', 'clearImmediate'],
  clearInterval: ['node:timers', 'clearInterval'],
  clearTimeout: ['node:timers', 'clearTimeout'],
  setImmediate: ['node:timers', 'setImmediate'],
  setInterval: ['node:timers', 'setInterval'],
  setTimeout: ['node:timers', 'setTimeout'],
  'process.nextTick': ['node:process', 'nextTick'],
};

/** Matches a call such as `require("fs")`, and captures the module's name. */
const REQUIRE_CALL = /(?<![\w$.])require\("([\w:/]+)"\)/g;

/** Code that loads one of Node's modules, even in a bundle in ES format, which has no `require`. */
export function builtinModuleCode(id) {
  const name = JSON.stringify(id.startsWith('node:') ? id : `node:${id}`);
  return `(globalThis.process.getBuiltinModule?.(${name}) ?? require(${name}))`;
}

/** A rolldown plugin that loads Node's modules by `builtinModuleCode`. It moves no line. */
export const portableBuiltins = {
  name: 'portable-builtins',
  renderChunk: (code) => ({
    code: code.replace(REQUIRE_CALL, (call, id) => (isBuiltin(id) ? builtinModuleCode(id) : call)),
    map: null,
  }),
};
