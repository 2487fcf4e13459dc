// The method of Drmač and Veselić, "New fast and accurate Jacobi SVD algorithm". Two QR factorizations, A·P = Q·R and
// Rᴴ = Q₁·R₁, leave X = R₁ᴴ so near diagonal that Jacobi's method needs few sweeps. X = U·Σ·Vᴴ gives A = (Q·U)·Σ·(P·Q₁·V)ᴴ.
import { fullMatrix } from '../../blas/kernels/d-band.js';
import { copyBlock, setToIdentity } from '../../blas/kernels/d-block.js';
import { nrm2 } from '../../blas/kernels/d-sum-of-squares.js';
import { fill } from '../../blas/kernels/d-vector.js';
import { abs, allocate, COMPLEX, EPS, get, SAFE_MIN, ZERO } from '../../core/d-precision.js';
import { ADJOINT, letter } from '../../core/flags.js';
import { copyAdjoint, onAdjoint } from '../orthogonal/d-adjoint.js';
import { factorQr } from '../orthogonal/d-qr.js';
import { inColumns } from '../orthogonal/d-reflectors.js';
import { greater } from '../shared/norms/d-norm.js';
import { refuse } from '../shared/spectral/arguments.js';
import { after, deliver, type Destination } from '../shared/spectral/d-destination.js';
import { Reflected } from '../shared/spectral/d-factor.js';
import { makeRoom, storeScaled } from './d-full-range.js';
import { withJacobi } from './d-jacobi.js';
import { Preconditioner, scaledCondition } from './d-preconditioner.js';

/** What gejsv tells of its work. */
export interface Findings {
  /** The number by which to multiply the singular values. */
  scale: number;
  /** The scaled condition numbers of R and R₁, and the entropies of Aᴴ·A and A·Aᴴ; 0 where they were not sought. */
  readonly conditions: [number, number];
  readonly entropies: [number, number];
  rank: number;
  nonzero: number;
  hasSubnormalColumn: boolean;
  transposed: boolean;
}

/** The body of gejsv. It gives `tell` its findings, unless A is refused. Returns INFO. */
export function decomposeByPreconditionedJacobi(
  routine: string, joba: string, jobr: string, jobt: string, m: number, n: number, a: Float64Array, lda: number,
  sva: Float64Array, U: Destination | undefined, V: Destination | undefined, tell: (findings: Findings) => void,
): number {
  const factor = makeRoom(fullMatrix(m, n, a, lda)), accuracy = letter(joba);
  if (Number.isNaN(factor)) return refuse(routine, 9);
  const columnNorms = normsOfLines(n, m, a, lda, 1);
  const found: Findings = {
    scale: 1, conditions: [0, 0], entropies: [0, 0], rank: 0, nonzero: 0, transposed: false,
    hasSubnormalColumn: columnNorms.some((norm) => norm > 0 && norm < SAFE_MIN * factor),
  };
  if (letter(jobt) === 'T' && m === n && n > 0) {
    found.entropies.splice(0, 2, entropyOf(columnNorms), entropyOf(normsOfLines(n, n, a, 1, lda)));
    found.transposed = found.entropies[1] < found.entropies[0];
  }
  if (found.transposed) onAdjoint('in', n, n, a, lda, (adjoint, ld) => copyBlock(n, n, adjoint, 0, ld, a, 0, lda));

  const qr = new Preconditioner(m, n, a, lda, found.transposed || 'FG'.includes(accuracy), new Int32Array(n + m), allocate(n));
  const least = letter(jobr) === 'R' && n > 0 ? abs(get(a, 0)) * SAFE_MIN : 0;
  const rank = found.rank = qr.rank(accuracy === 'A' ? 'beside the norm' : accuracy === 'R' ? 'at a gap' : 'at zero', least);
  const [left, right] = found.transposed ? [V, U] : [U, V], isFull = U !== undefined && V !== undefined;
  if (n > 0 && (isFull || 'EG'.includes(accuracy))) found.conditions[0] = rank === n ? scaledCondition(n, a, lda) : -1;

  const converged = qr.onTriangle(ADJOINT, rank, rank, (r, ldr) => withJacobi(rank, rank, right ? rank : 0, (jacobi) => {
    const { a: x, ld } = jacobi, Q1 = new Reflected(inColumns(n, rank, r, 0, ldr, r, n * rank), 0);
    factorQr(n, rank, r, 0, ldr, r, n * rank);
    if (isFull && rank > 0) found.conditions[1] = scaledCondition(rank, r, ldr);
    copyAdjoint(rank, rank, r, ldr, x, ld);
    for (let j = 1; j < rank; j++) fill(j, ZERO, x, j * ld, 1);
    setToIdentity(jacobi.rowsV, 0, jacobi.rowsV, x, jacobi.V, jacobi.ldv);

    const isOrthogonal = jacobi.orthogonalize(EPS * Math.sqrt(rank));
    const toLeft = qr.left(left), toRight = after(qr.right(right), (columns, v, ldv) => Q1.multiply(columns, v, ldv));
    if (toLeft) deliver(toLeft, rank, rank, (u, ldu) => jacobi.copyLeft(u, ldu));
    if (toRight) deliver(toRight, rank, rank, (v, ldv) => jacobi.copyRight(v, ldv));
    found.scale = storeScaled(jacobi, factor, n, sva);
    found.nonzero = jacobi.countFrom(Number.MIN_VALUE);
    return isOrthogonal;
  }));
  tell(found);
  return converged ? 0 : 1;
}

/** Fills gejsv's real and integer workspace. */
export function noteFindings(joba: string, found: Findings, reals: Float64Array, integers: Int32Array): void {
  reals.set([found.scale, 1, 'EG'.includes(letter(joba)) ? found.conditions[0] : 0, ...found.conditions, ...found.entropies]);
  integers.set([found.rank, found.nonzero, Number(found.hasSubnormalColumn)]);
  if (COMPLEX) integers[3] = found.transposed ? 1 : -1;
}

/** The norms of `count` rows or columns, which start `next` apart. */
function normsOfLines(count: number, length: number, a: Float64Array, next: number, step: number): number[] {
  return Array.from({ length: count }, (_, j) => nrm2(length, a, j * next, step));
}

/** How evenly the sum of squares is spread over the lines: from 0, if one has all, to 1. */
function entropyOf(norms: readonly number[]): number {
  const largest = norms.reduce(greater), squares = norms.map((norm) => (norm / largest) ** 2);
  const total = squares.reduce((sum, square) => sum + square);
  const entropy = squares.reduce((sum, square) => (square > 0 ? sum - square / total * Math.log(square / total) : sum), 0);
  return entropy > 0 ? entropy / Math.log(norms.length) : 0;
}
