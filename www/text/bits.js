/**
 * The last `width` bits of a number.
 * @type {(value: number, width: number) => string}
 */
export const bitsOf = (value, width) => (value & (2 ** width - 1)).toString(2).padStart(width, "0");
