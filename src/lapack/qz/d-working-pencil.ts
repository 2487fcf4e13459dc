// The copy of a pencil on which the reduction and the QZ iteration work. It lies in one array, with all that they need.
import { copyBlock, setToIdentity } from '../../blas/kernels/d-block.js';
import { fill, scalReal } from '../../blas/kernels/d-vector.js';
import { goodLeadingDimension } from '../../blas/wasm/d-resident-copies.js';
import { address } from '../../blas/wasm/d-resident.js';
import { OVERFLOW, ROOT_MAX, ROOT_MIN, ULP, WIDTH, ZERO } from '../../core/d-precision.js';
import { letter } from '../../core/flags.js';
import { withScratch } from '../shared/blocking/d-scratch.js';
import { greater } from '../shared/norms/d-norm.js';
import { type PlaneKernels, planeKernelsFor } from './d-plane-kernels.js';

/** The offset of a factor that is not wanted. */
export const ABSENT = -1;
/** The elements of one rotation in a log. */
export const ENTRY = 2;
/** The real numbers in a matrix from which SIMD pays. The order alone decides, so that vectors do not change the rounding. */
const WORTH_SIMD = 64;

/** A starts the array. The other capitals are offsets in it, and all four matrices have one leading dimension. */
export class WorkingPencil {
  readonly ld: number;
  readonly B: number;
  readonly Q: number;
  readonly Z: number;
  /** The offsets of two logs of 2n rotations, and of n + 3 spare elements. */
  readonly rowLog: number;
  readonly columnLog: number;
  readonly spare: number;
  readonly simd: PlaneKernels | undefined;
  /** The address of a resident array. */
  readonly origin: number;
  /** The powers of two by which A and B have been multiplied. */
  scaleA = 1;
  scaleB = 1;

  constructor(readonly n: number, readonly array: Float64Array, wantsQ: boolean, wantsZ: boolean) {
    const size = matrixRoom(n);
    this.ld = goodLeadingDimension(n);
    this.B = size;
    this.Q = wantsQ ? 2 * size : ABSENT;
    this.Z = wantsZ ? (wantsQ ? 3 : 2) * size : ABSENT;
    this.rowLog = (2 + Number(wantsQ) + Number(wantsZ)) * size;
    this.columnLog = this.rowLog + 2 * n * ENTRY;
    this.spare = this.columnLog + 2 * n * ENTRY;
    this.simd = planeKernelsFor(array);
    this.origin = this.simd ? address(array, 0) : 0;
  }

  /** Fills Q or Z, if it is wanted: with `x` if the flag is 'V', and otherwise with the identity. */
  startFactor(offset: number, flag: string, x: Float64Array, ldx: number): void {
    const { n, array, ld } = this;
    if (offset === ABSENT) return;
    if (letter(flag) === 'V') copyBlock(n, n, x, 0, ldx, array, offset, ld);
    else setToIdentity(n, 0, n, array, offset, ld);
  }

  /** Copies A and B out, and Q and Z if they are wanted. */
  storeAll(
    a: Float64Array, lda: number, b: Float64Array, ldb: number, q: Float64Array, ldq: number, z: Float64Array, ldz: number,
  ): void {
    const { n, array, ld, B, Q, Z } = this;
    copyBlock(n, n, array, 0, ld, a, 0, lda);
    copyBlock(n, n, array, B, ld, b, 0, ldb);
    if (Q !== ABSENT) copyBlock(n, n, array, Q, ld, q, 0, ldq);
    if (Z !== ABSENT) copyBlock(n, n, array, Z, ld, z, 0, ldz);
  }

  /** Sets B to zero below its diagonal. */
  clearBelowB(): void {
    const { n, array, ld, B } = this;
    for (let j = 0; j < n - 1; j++) fill(n - j - 1, ZERO, array, B + j * (ld + 1) + 1, 1);
  }

  /** Scales A and B away from overflow and underflow. Returns whether all their entries are finite. */
  moderate(): boolean {
    this.scaleA = moderatingFactor(this.largest(0));
    this.scaleB = moderatingFactor(this.largest(this.B));
    if (Number.isNaN(this.scaleA + this.scaleB)) {
      this.scaleA = this.scaleB = 1;
      return false;
    }
    this.multiply(this.scaleA, this.scaleB);
    return true;
  }

  /** Undoes {@link moderate}. */
  restoreScale(): void {
    this.multiply(1 / this.scaleA, 1 / this.scaleB);
    this.scaleA = this.scaleB = 1;
  }

  private multiply(ofA: number, ofB: number): void {
    const { n, array, ld, B } = this;
    for (let j = 0; j < n && ofA !== 1; j++) scalReal(n, ofA, array, j * ld, 1);
    for (let j = 0; j < n && ofB !== 1; j++) scalReal(n, ofB, array, B + j * ld, 1);
  }

  /** The largest real or imaginary part in a matrix, or NaN if it has one. */
  private largest(offset: number): number {
    const { n, array, ld } = this;
    let largest = 0;
    for (let j = 0; j < n; j++) {
      const column = (offset + j * ld) * WIDTH;
      for (let i = 0; i < n * WIDTH; i++) largest = greater(largest, Math.abs(array[column + i]));
    }
    return largest;
  }
}

/** A multiple of four, so that each matrix is aligned. */
function matrixRoom(n: number): number {
  return 4 * Math.ceil(goodLeadingDimension(n) * n / 4);
}

/** A power of two that brings a size just into the range where its square is safe; NaN unless the size is finite. */
function moderatingFactor(size: number): number {
  if (!(size <= OVERFLOW)) return NaN;
  const target = Math.min(Math.max(size, ROOT_MIN / ULP), ROOT_MAX * ULP);
  return size === 0 || size === target ? 1 : 2 ** Math.round(Math.log2(target / size));
}

/** Lends `body` a copy of (A, B), with room for Q and Z if they are wanted. */
export function withWorkingPencil<Result>(
  n: number, a: Float64Array, lda: number, b: Float64Array, ldb: number, wantsQ: boolean, wantsZ: boolean,
  body: (pencil: WorkingPencil) => Result,
): Result {
  const room = (2 + Number(wantsQ) + Number(wantsZ)) * matrixRoom(n) + n * (4 * ENTRY + 1) + 3;
  return withScratch(n * n * WIDTH >= WORTH_SIMD, room, (array) => {
    const pencil = new WorkingPencil(n, array, wantsQ, wantsZ);
    copyBlock(n, n, a, 0, lda, array, 0, pencil.ld);
    copyBlock(n, n, b, 0, ldb, array, pencil.B, pencil.ld);
    return body(pencil);
  });
}
