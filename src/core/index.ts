export type { Complex } from './complex.js';
export type { ConditionNorm, Diag, Fact, Flag, Norm, Side, Trans, Uplo } from './flags.js';
export type { LongIndices } from './long-indices.js';
export { complexRefAt, type Ref, ref, refAt } from './ref.js';
export { setXerbla, type XerblaHandler } from './xerbla.js';
