// A system to solve is a sum of these properties.

/** It has L; it has U. With both, it is a system in A. */
export const LOWER = 1, UPPER = 2;
/** L comes with P, and U with Q. */
export const PERMUTED = 4;
export const TRANSPOSED = 8, CONJUGATED = 16;
