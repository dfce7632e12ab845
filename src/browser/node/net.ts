// What the browser's build uses of node:net.

/** A number from 0 to 255, without leading zeros. */
const OCTET = /^(25[0-5]|2[0-4]\d|1\d\d|[1-9]?\d)$/;
/** An address, which is captured, and perhaps a zone such as `%eth0`. */
const IPV6_CHARACTERS = /^([\da-f:.]+)(%[\da-z.:-]+)?$/i;

export function isIPv4(text: string): boolean {
  const parts = text.split('.');
  return parts.length === 4 && parts.every((part) => OCTET.test(part));
}

export function isIPv6(text: string): boolean {
  const address = IPV6_CHARACTERS.exec(text)?.[1];
  return address !== undefined && URL.canParse(`http://[${address}]`);
}
