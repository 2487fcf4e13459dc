export type { UmfpackOrdering } from './calls/user-ordering.js';
export * from './constants.js';
export * from './derived/routines.js';
export * from './info.js';
export type { UmfpackNumeric, UmfpackSymbolic } from './objects.js';
