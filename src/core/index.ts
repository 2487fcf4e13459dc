export type { Complex } from './complex.js';
export type { ConditionNorm, Diag, Fact, Flag, Norm, Side, Trans, Uplo } from './flags.js';
export type { LongIndices } from './long-indices.js';
export { type Ref, ref } from './ref.js';
export { setXerbla, type XerblaHandler } from './xerbla.js';
