// The build compiles each kernel once for each precision, with and without fused multiply-add, and sets these three.
export type Real = f64;
export const COMPLEX = false;
export const FUSED = false;

/** Bytes of a real number, and of an element. */
export const REAL: usize = sizeof<Real>();
export const ELEMENT: usize = COMPLEX ? 2 * REAL : REAL;
/** Real numbers in a vector. */
export const LANES: usize = 16 / REAL;
