// Each colour is of middling lightness, so that it shows on both a light and a dark background.

export const PALETTE = [
  '#4c78dd',
  '#e8912d',
  '#35a566',
  '#e5544b',
  '#a06be0',
  '#2fb3c6',
  '#e377b5',
  '#a5794f',
  '#a9ad2c',
];

/** For the values that are gathered as "other". */
export const GREY = '#8e939c';

/** From low to high, for the ranges of a column of numbers or dates. */
export const RAMP = ['#7a55c7', '#4c78dd', '#2fa3b8', '#45b36b', '#b3b52e', '#f0982d'];
