// The check digit schemes that several generators share. A `body` is a number without its check digit.

const CODE_OF_ZERO = 48;

/** The sum of the digits, each weighed by its position from the right, counting from 0. */
export function weightedSum(
  digits: string,
  weigh: (digit: number, position: number) => number,
): number {
  let sum = 0;
  for (let i = 0; i < digits.length; i++) {
    sum += weigh(digits.charCodeAt(i) - CODE_OF_ZERO, digits.length - 1 - i);
  }
  return sum;
}

/** The digit that brings a sum up to a multiple of ten. */
export const toNextTen = (sum: number): number => (10 - (sum % 10)) % 10;

/** Every other digit is doubled, and the digits of the result are added up. */
function weighLuhn(digit: number, position: number): number {
  if (position % 2 === 1) return digit;
  return digit > 4 ? digit * 2 - 9 : digit * 2;
}

/** Appends Luhn's check digit, as on credit cards. */
export const withLuhn = (body: string): string => body + toNextTen(weightedSum(body, weighLuhn));

const weighEan = (digit: number, position: number): number =>
  position % 2 === 0 ? digit * 3 : digit;

/** Appends the check digit of an EAN, a UPC or an ISBN-13. */
export const withEanDigit = (body: string): string => body + toNextTen(weightedSum(body, weighEan));

/** The check digit of an ISBN-10, in which X stands for ten. */
export function isbn10Digit(body: string): string {
  const sum = weightedSum(body, (digit, position) => digit * (position + 2));
  return '0123456789X'[(11 - (sum % 11)) % 11];
}

/** The remainder by 97, with letters standing for 10 to 35. */
export function mod97(text: string): number {
  let remainder = 0;
  for (const character of text) {
    const value = Number.parseInt(character, 36);
    const shift = value > 9 ? 100 : 10;
    remainder = (remainder * shift + value) % 97;
  }
  return remainder;
}

/** Appends the check digit of ISO 7064's MOD 11,10, as on German tax and VAT numbers. */
export function withGermanDigit(body: string): string {
  let product = 10;
  for (const digit of body) {
    const sum = (Number(digit) + product) % 10 || 10;
    product = (sum * 2) % 11;
  }
  return body + ((11 - product) % 10);
}

/** Appends Brazil's and Japan's check digit, with weights from 2 that start again after `maxWeight`. */
export function withMod11(body: string, maxWeight: number): string {
  const sum = weightedSum(body, (digit, position) => digit * (2 + (position % (maxWeight - 1))));
  const remainder = sum % 11;
  return body + (remainder < 2 ? 0 : 11 - remainder);
}

/** The check letter of a Spanish identity number. */
export const spanishLetter = (body: string): string => 'TRWAGMYFPDXBNJZSQVHLCKE'[Number(body) % 23];

/** The sum of the digits, each times its weight. The weights run from the left, and start again if they run out. */
export function sumByWeights(digits: string, weights: readonly number[]): number {
  let sum = 0;
  for (let i = 0; i < digits.length; i++) {
    sum += (digits.charCodeAt(i) - CODE_OF_ZERO) * weights[i % weights.length];
  }
  return sum;
}

/** The number from 0 to 10 that brings a sum up to a multiple of eleven. */
export const toNextEleven = (sum: number): number => (11 - (sum % 11)) % 11;

/** Appends a check digit. Where that would be 10, the number is never issued, and there is none. */
export const withDigit = (body: string, check: number): string | undefined =>
  check < 10 ? body + check : undefined;

/** Appends the digit that brings the weighted sum up to a multiple of eleven, if there is one. */
export const withElevenTest = (body: string, weights: readonly number[]): string | undefined =>
  withDigit(body, toNextEleven(sumByWeights(body, weights)));

/** Appends the digit that brings the weighted sum up to a multiple of ten. */
export const withTenTest = (body: string, weights: readonly number[]): string =>
  body + toNextTen(sumByWeights(body, weights));

/** Appends the weighted sum's remainder by eleven, with 0 for 10. */
export const withRemainderOfEleven = (body: string, weights: readonly number[]): string =>
  body + ((sumByWeights(body, weights) % 11) % 10);

/** Appends the check digit of a passport's machine-readable lines, which some countries use for ids. */
export const with731Digit = (body: string): string => body + (sumByWeights(body, [7, 3, 1]) % 10);

/** What each digit and letter counts for at the odd places of an Italian or a Cypriot number. */
const ODD_PLACE_VALUES = [
  1, 0, 5, 7, 9, 13, 15, 17, 19, 21, 2, 4, 18, 20, 11, 3, 6, 8, 12, 14, 16, 10, 22, 25, 24, 23,
];
const CODE_OF_A = 65;

/** The check letter of Italian accounts and tax codes, and of Cypriot tax numbers. */
export function italianLetter(body: string): string {
  let sum = 0;
  for (let i = 0; i < body.length; i++) {
    const code = body.charCodeAt(i);
    const value = code - (code < CODE_OF_A ? CODE_OF_ZERO : CODE_OF_A);
    sum += i % 2 === 0 ? ODD_PLACE_VALUES[value] : value;
  }
  return String.fromCharCode(CODE_OF_A + (sum % 26));
}

const VERHOEFF_PERMUTATION = [1, 5, 7, 6, 2, 8, 3, 0, 9, 4];

/** Combines two symmetries of a pentagon: 0 to 4 are its turns, and 5 to 9 its reflections. */
function combineSymmetries(a: number, b: number): number {
  const turn = (a < 5 ? a + b : a - b + 10) % 5;
  return a < 5 === b < 5 ? turn : turn + 5;
}

/** Verhoeff's check digit, as on India's Aadhaar. */
export function verhoeffDigit(body: string): number {
  let product = 0;
  for (let place = 1; place <= body.length; place++) {
    let digit = Number(body[body.length - place]);
    for (let i = 0; i < place % 8; i++) digit = VERHOEFF_PERMUTATION[digit];
    product = combineSymmetries(product, digit);
  }
  return product < 5 ? (5 - product) % 5 : product;
}
