// The build compiles each kernel four times, and changes these two lines for each precision.
export type Real = f64;
export const COMPLEX = false;

/** Bytes of a real number, and of an element. */
export const REAL: usize = sizeof<Real>();
export const ELEMENT: usize = COMPLEX ? 2 * REAL : REAL;
/** Real numbers in a vector. */
export const LANES: usize = 16 / REAL;
