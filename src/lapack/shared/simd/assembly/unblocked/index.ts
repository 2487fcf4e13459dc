// Factorizations and inverses, one column at a time. Arrays are byte addresses, and strides count bytes.
// ../../d-unblocked.ts declares these exports.
export { cholesky, lu } from './band';
export { copy, divideByOne, largest, mixColumns, scatter, swap } from './pivots';
export { invert, square } from './triangle';
