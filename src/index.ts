export * from './core/index.js';
export * from './blas/index.js';
export * from './lapack/index.js';
export * from './ordering/index.js';
export * from './superlu/index.js';
export * from './umfpack/index.js';
