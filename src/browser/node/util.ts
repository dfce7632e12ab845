// What the browser's build uses of node:util.

/** Tells a class by its tag, which unlike `instanceof` also knows the objects of another frame. */
const hasTag =
  (tag: string) =>
  (value: unknown): boolean =>
    Object.prototype.toString.call(value) === `[object ${tag}]`;

export const types = {
  isDate: hasTag('Date'),
  isMap: hasTag('Map'),
  isPromise: hasTag('Promise'),
  isUint8Array: hasTag('Uint8Array'),
};
