// The functions that the browser's build uses in place of those of `Math`. See doubles.ts.

export { acos, asin } from './arcsines';
export { atan, atan2 } from './arctangents';
export { exp, expm1 } from './exponentials';
export { cosh, sinh, tanh } from './hyperbolic';
export { log, log1p, log2, log10 } from './logarithms';
export { power as pow } from './power';
export { cos, sin } from './sines';
export { tan } from './tangent';
