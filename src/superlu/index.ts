export * from './constants.js';
export * from './structs.js';
export * from './derived/routines.js';
export type { ExpertTail } from './support/expert-tail.js';
