// The Q of a reduction to condensed form, which turns the vectors of the condensed matrix into the user's.
import { copyBlock, scaleBlock, setToIdentity } from '../../../blas/kernels/d-block.js';
import { gemm } from '../../../blas/kernels/d-gemm.js';
import { copy, fill } from '../../../blas/kernels/d-vector.js';
import { operand } from '../../../blas/wasm/d-resident-copies.js';
import { ONE, ZERO } from '../../../core/d-precision.js';
import { LEFT } from '../../../core/flags.js';
import { blockWidth, reflectorsPayOnSimd } from '../../orthogonal/blocking.js';
import { formQ } from '../../orthogonal/d-qr.js';
import { applyReflectors, type Reflectors } from '../../orthogonal/d-reflectors.js';
import { withScratchBeside } from '../blocking/d-scratch.js';

export interface Factor {
  /** The rows of Q. */
  readonly order: number;
  /** Writes out its leading columns. */
  form(columns: number, q: Float64Array, ldq: number): void;
  /** C := Q·C */
  multiply(columns: number, c: Float64Array, ldc: number): void;
}

export function identity(order: number): Factor {
  return { order, form: (columns, q, ldq) => setToIdentity(order, 0, columns, q, 0, ldq), multiply: () => undefined };
}

/** A matrix with `order` rows. To multiply, it must be square. */
export function explicit(order: number, a: Float64Array, lda: number): Factor {
  return {
    order,
    form: (columns, q, ldq) => copyBlock(order, columns, a, 0, lda, q, 0, ldq),
    multiply: (columns, c, ldc) => withScratchBeside(reflectorsPayOnSimd(order, columns, order),
      operand('inout', order, columns, c, 0, ldc), order * columns, (C, old) => {
        copyBlock(order, columns, C.array, C.offset, C.ld, old, 0, order);
        scaleBlock(order, columns, ZERO, C.array, C.offset, C.ld);
        gemm('N', 'N', order, columns, order, ONE, a, 0, lda, old, 0, order, C.array, C.offset, C.ld);
      }),
  };
}

/** A product of reflectors, which leaves the first `skipped` places alone: none, or one. */
export class Reflected implements Factor {
  readonly order: number;

  constructor(private readonly Q: Reflectors, private readonly skipped: number) {
    this.order = Q.order + skipped;
  }

  /** The reflectors may lie in q itself. */
  form(columns: number, q: Float64Array, ldq: number): void {
    const { order, skipped, Q: { order: m, k, array, origin, down, across, tau, itau } } = this;
    const n = columns - skipped, corner = skipped * (ldq + 1);
    for (let j = k - 1; j >= 0; j--) {
      copy(m - j - 1, array, origin + (j + 1) * down + j * across, down, q, corner + j + 1 + j * ldq, 1);
    }
    if (skipped) {
      setToIdentity(order, 0, 1, q, 0, ldq);
      fill(n, ZERO, q, ldq, ldq);
    }
    formQ(m, n, k, q, ldq, tau, blockWidth('ORGQR', m, n, k), corner, itau);
  }

  multiply(columns: number, c: Float64Array, ldc: number, adjoint = false): void {
    applyReflectors(LEFT, adjoint, this.Q, columns, c, this.skipped, ldc);
  }
}
