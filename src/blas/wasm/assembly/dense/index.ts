// The dense kernels. Arrays are byte addresses, and strides count bytes. ../../d-dense.ts declares these exports.
export { gemm } from './gemm';
