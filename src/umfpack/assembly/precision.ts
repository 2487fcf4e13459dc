// Takes the place of core/d-precision.ts. The build compiles the kernels twice, and sets the first line.
export const COMPLEX = false;
export const WIDTH = COMPLEX ? 2 : 1;
