import type { Complex } from '../../core/complex.js';
import type { DenseMatrix } from '../storage/dense-matrix.js';
import { type FieldOf, type Matrix, type MatrixLike, operand, type StoredLike } from '../storage/operand.js';
import {
  complexAbs, complexCos, complexExp, complexLog, complexSin, complexSqrt, complexTan,
} from './complex-functions.js';
import { mapEntries } from './map.js';

/** The field of a root or a logarithm: a real matrix may turn complex. */
export type MayTurnComplex<M> = FieldOf<M> | 'complex';

/** The modulus of each entry. */
export function abs<const M extends MatrixLike>(A: M): StoredLike<M, 'real'>;
export function abs(A: MatrixLike): Matrix {
  return mapEntries(operand('abs', 'A', A), (x) => (typeof x === 'number' ? Math.abs(x) : complexAbs(x)));
}

/** The principal square root of each entry. A real matrix with a negative entry turns complex. */
export function sqrt<const M extends MatrixLike>(A: M): StoredLike<M, MayTurnComplex<M>>;
export function sqrt(A: MatrixLike): Matrix {
  return mapAnalytic('sqrt', A, complexSqrt, 0);
}

/**
 * The principal natural logarithm of each entry. A real matrix with a negative entry turns complex. Since log 0 = −∞,
 * it is dense.
 */
export function log<const M extends MatrixLike>(A: M): DenseMatrix<MayTurnComplex<M>>;
export function log(A: MatrixLike): Matrix {
  return mapAnalytic('log', A, complexLog, 0);
}

/** The exponential of each entry. It is dense. */
export function exp<const M extends MatrixLike>(A: M): DenseMatrix<FieldOf<M>>;
export function exp(A: MatrixLike): Matrix {
  return mapAnalytic('exp', A, complexExp);
}

/** The sine of each entry. */
export function sin<const M extends MatrixLike>(A: M): StoredLike<M>;
export function sin(A: MatrixLike): Matrix {
  return mapAnalytic('sin', A, complexSin);
}

/** The cosine of each entry. It is dense. */
export function cos<const M extends MatrixLike>(A: M): DenseMatrix<FieldOf<M>>;
export function cos(A: MatrixLike): Matrix {
  return mapAnalytic('cos', A, complexCos);
}

/** The tangent of each entry. */
export function tan<const M extends MatrixLike>(A: M): StoredLike<M>;
export function tan(A: MatrixLike): Matrix {
  return mapAnalytic('tan', A, complexTan);
}

/** The function is real on the real numbers from `least` on. */
function mapAnalytic(
  name: 'sqrt' | 'log' | 'exp' | 'sin' | 'cos' | 'tan', matrix: MatrixLike, complex: (z: Complex) => Complex, least = -Infinity,
): Matrix {
  const A = operand(name, 'A', matrix), real = Math[name];
  return mapEntries(A, (x) =>
    (typeof x !== 'number' ? complex(x) : x < least ? complex({ re: x, im: 0 }) : real(x)), A.field);
}
