// The generalized SVD of two triangles of order 2, from Bai and Demmel, "Computing the generalized singular value
// decomposition" (1993).
import { phaseOf, Rotation } from '../../blas/kernels/d-rotation.js';
import { abs, abs1, add, conj, divReal, get, mul, mulReal, type Scalar, sub } from '../../core/d-precision.js';
import { triangleSvd } from '../small/triangle-svd.js';

/** One object serves many pairs, so that a loop allocates nothing. */
export class ParallelRows {
  /** Rotations of the rows of A, of the rows of B, and of the columns of both. */
  readonly ofA = new Rotation();
  readonly ofB = new Rotation();
  readonly ofColumns = new Rotation();

  /**
   * Finds those that make the upper triangles A and B lower triangles with parallel rows. The entries (1,1), (1,2) and (2,2)
   * of A are at these offsets, and those of B lie `apart` from them.
   */
  find(x: Float64Array, first: number, corner: number, second: number, apart: number): void {
    const sizeA = sizeOf(x, first, corner, second), sizeB = sizeOf(x, first + apart, corner + apart, second + apart);
    const a1 = divReal(get(x, first), sizeA), b1 = divReal(get(x, first + apart), sizeB);
    const a2 = divReal(get(x, corner), sizeA), b2 = divReal(get(x, corner + apart), sizeB);
    const a3 = divReal(get(x, second), sizeA), b3 = divReal(get(x, second + apart), sizeB);
    const { ofA, ofB } = this;
    this.diagonalize(mul(a1, b3), sub(mul(a2, b1), mul(a1, b2)), mul(a3, b1)); // A·adj(B)

    // Either first row would do in exact arithmetic. The one that has suffered less cancellation is safe for both.
    const rowA1 = mulReal(a1, ofA.c), rowA2 = add(mulReal(a2, ofA.c), mul(ofA.s, a3)), normA = abs1(rowA1) + abs1(rowA2);
    const rowB1 = mulReal(b1, ofB.c), rowB2 = add(mulReal(b2, ofB.c), mul(ofB.s, b3)), normB = abs1(rowB1) + abs1(rowB2);
    const lossA = normA === 0 ? Infinity : (ofA.c * abs1(a2) + abs1(ofA.s) * abs1(a3)) / normA;
    const lossB = normB === 0 ? Infinity : (ofB.c * abs1(b2) + abs1(ofB.s) * abs1(b3)) / normB;
    if (lossA <= lossB) this.ofColumns.find(rowA1, rowA2);
    else this.ofColumns.find(rowB1, rowB2);
  }

  /** Takes the rotations of the rows from the SVD of [f g; 0 h]. */
  private diagonalize(f: Scalar, g: Scalar, h: Scalar): void {
    const { leftCos, leftSin, rightCos, rightSin } = triangleSvd.find(abs(f), abs(g), abs(h)), { ofA, ofB } = this;
    const inOrder = leftCos >= leftSin || rightCos >= rightSin; // convergence needs an angle that is not near a right one
    const phase = phaseOf(g);
    ofA.c = inOrder ? leftCos : leftSin;
    ofA.s = mulReal(mul(phase, conj(phaseOf(h))), inOrder ? leftSin : -leftCos);
    ofB.c = inOrder ? rightCos : rightSin;
    ofB.s = mulReal(mul(phase, conj(phaseOf(f))), inOrder ? rightSin : -rightCos);
  }
}

function sizeOf(x: Float64Array, first: number, corner: number, second: number): number {
  return Math.max(abs1(get(x, first)), abs1(get(x, corner)), abs1(get(x, second))) || 1;
}
