export type { Complex } from './complex.js';
export type { ConditionNorm, Diag, Fact, Flag, Job, Norm, Side, Trans, Uplo, ValueRange } from './flags.js';
export type { LongIndices } from './long-indices.js';
export { complexRefAt, type Ref, ref, refAt } from './ref.js';
export { setXerbla, type XerblaHandler } from './xerbla.js';
