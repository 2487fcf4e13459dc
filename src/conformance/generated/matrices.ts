// Random matrices that are far from singular.
import type { Complex } from '../../core/complex.js';
import { complex, Dense, modulus, range, scaled } from '../dense.js';
import { productOf } from '../reflectors.js';
import type { Draft } from './draft.js';
import { bandOf, mirrorOf } from './storage.js';

/** Of modulus from 1 to 2. */
export function sizeable(d: Draft): Complex {
  const x = d.scalar();
  return scaled(x, (1 + Math.abs(d.real())) / modulus(x));
}

/** A band whose diagonal, or that which `rowOf` gives, outweighs the rest. */
export function weighted(d: Draft, m: number, n: number, [below, above]: readonly number[], rowOf = range(n)): Dense {
  const weight = Math.sqrt(1 + Math.min(m, below + above));
  return d.random(m, n).band(below, above).map((x, i, j) => (i === rowOf[j] ? sizeable(d) : scaled(x, 1 / weight)));
}

export const upperTriangle = (d: Draft, n: number): Dense => weighted(d, n, n, [0, n]);

/** A lower triangle with so many subdiagonals, and a real positive diagonal. */
export const choleskyFactor = (d: Draft, n: number, below: number): Dense =>
  weighted(d, n, n, [below, 0]).map((x, i, j) => (i === j ? modulus(x) : x));

/** A matrix of a type: general ones need row exchanges, and symmetric ones are indefinite. */
export function matrixOfType(d: Draft, type: string, m: number, n: number, mirror = mirrorOf(type)): Dense {
  const band = bandOf(d, type);
  if (type[0] === 't') return weighted(d, m, n, band).triangle(d.flag('uplo'), d.flag('diag'));
  if (type[0] !== 'g') return d.random(n).band(...band).mirror('L', mirror);
  const neighbour = (j: number): number =>
    (j % 3 === 0 && j + 1 < Math.min(m, n) ? j + 1 : j % 3 === 1 && j < m ? j - 1 : j);
  return weighted(d, m, n, band, type === 'ge' ? d.shuffled(Math.max(m, n))
    : Math.min(...band) > 0 ? range(n).map(neighbour) : range(n));
}

/** The factors τ that make unitary reflectors of the columns of V. */
export function tausFor(d: Draft, V: Dense): Complex[] {
  return range(V.columns).map((j) => {
    const square = V.column(j).norm('F') ** 2, t = d.isComplex ? d.real() : 0;
    return square === 0 ? complex(0) : scaled({ re: 1, im: t }, 2 / (1 + t * t) / square);
  });
}

export function unitary(d: Draft, n: number): Dense {
  const V = d.random(n, Math.min(n, 4));
  return productOf(V, tausFor(d, V)).select(d.shuffled(n));
}

/**
 * A Schur form, whose eigenvalues have real parts apart from 0 and from each other. A real one has blocks of order 2 too.
 * If it is to be normal, it is block diagonal.
 */
export function schurForm(d: Draft, n: number, isNormal = false): Dense {
  const T = d.random(n).band(-1, isNormal ? 0 : n).by(1 / n), places = d.shuffled(n);
  for (let k = 0; k < n; k++) {
    const re = (2 * places[k] - n + 0.5) / n, im = 0.3 + Math.abs(d.real()) / 2, skew = isNormal ? 1 : 1.5;
    T.set(k, k, { re, im: d.isComplex ? d.real() / 2 : 0 });
    if (d.isComplex || k + 1 === n || k % 5 === 2 || k % 7 === 5) continue;
    T.set(k, k + 1, im * skew);
    T.set(k + 1, k, -im / skew);
    T.set(++k, k, re);
  }
  return T;
}

/** A pencil in generalized Schur form. If it is to be normal, T is the identity. */
export function schurPencil(d: Draft, n: number, isNormal = false): [S: Dense, T: Dense] {
  const M = schurForm(d, n, isNormal);
  const isInBlock = (i: number, j: number): boolean => i + 1 === j && modulus(M.at(j, i)) !== 0;
  const T = isNormal ? Dense.identity(n) : choleskyFactor(d, n, n).op('C').map((x, i, j) => (isInBlock(i, j) ? 0 : x));
  return [M.times(T), T];
}
