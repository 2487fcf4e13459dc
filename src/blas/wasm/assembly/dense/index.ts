// The dense kernels. Arrays are byte addresses, and strides count bytes. ../../d-dense.ts declares these exports.
export { gemm, gemmt } from './gemm';
export { gemv, gemvTransposed, ger, updateByPivot } from './level2';
export { exchangeRows, factorPanel } from './lu';
export { factorQr, reflect } from './qr';
export { tbmv } from './tbmv';
export { tbsv } from './tbsv';
export { triangular } from './triangular';
export { trsv, trsvTwice } from './trsv';
export { useWorkspace } from './workspace';

// Exported so that they are not inlined. A host optimizes a function between calls, so the hot loops must be in short calls.
export { packA, packB } from './pack';
export { packedTile, stridedTile } from './tile';
