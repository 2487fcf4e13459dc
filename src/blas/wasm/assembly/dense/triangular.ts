// A small triangle and many vectors. The lanes run across the vectors, a group of which is copied to the workspace.
import { COMPLEX, ELEMENT, REAL, Real } from '../../../../wasm/assembly/precision';
import {
  alternate, copyElement, imaginary, isModerate, madd, splat, swapParts, timesScalar,
} from '../../../../wasm/assembly/vector';
import { packedA, packedB } from './workspace';

/** A row of a group is four SIMD vectors. For complex data, i times the row follows it. */
const GROUP: usize = 64 / ELEMENT, ROW: usize = COMPLEX ? 128 : 64;

/** Packs L by rows. For a solve it negates the entries off the diagonal, and inverts a complex diagonal, if it safely can. */
function packTriangle(inverse: bool, unit: bool, order: usize, l: usize, down: usize, across: usize, sign: Real): bool {
  for (let i: usize = 0, to = packedA; i < order; i++) {
    for (let j: usize = 0, from = l + i * down; j <= i; j++, from += across, to += ELEMENT) {
      let re = load<Real>(from), im = sign * imaginary(from);
      if (inverse && j < i) {
        re = -re;
        im = -im;
      } else if (inverse && COMPLEX && !unit) {
        if (!isModerate(abs(re) + abs(im))) return false;
        const square = re * re + im * im;
        re /= square;
        im /= -square;
      }
      store<Real>(to, re);
      if (COMPLEX) store<Real>(to, im, REAL);
    }
  }
  return true;
}

function withDiagonal(inverse: bool, x: v128, diagonal: usize): v128 {
  const re = v128.load_splat<Real>(diagonal), im = imaginary(diagonal);
  return inverse && !COMPLEX ? v128.div<Real>(x, re) : timesScalar(x, re, alternate(-im, im));
}

function storeRotated(row: usize): void {
  for (let at = row; at < row + 64; at += 16) v128.store(at, v128.mul<Real>(swapParts(v128.load(at)), alternate(-1, 1)), 64);
}

/** A solve runs down the rows, so that each reads finished rows; a product runs up, so that each reads untouched ones. */
function applyToGroup(inverse: bool, unit: bool, order: usize): void {
  if (COMPLEX && !inverse) for (let i: usize = 0; i < order; i++) storeRotated(packedB + i * ROW);
  for (let step: usize = 0; step < order; step++) {
    const i = inverse ? step : order - 1 - step, row = packedB + i * ROW;
    let entry = packedA + i * (i + 1) / 2 * ELEMENT;
    const diagonal = entry + i * ELEMENT;
    let x0 = v128.load(row), x1 = v128.load(row, 16), x2 = v128.load(row, 32), x3 = v128.load(row, 48);
    if (!inverse && !unit) {
      x0 = withDiagonal(false, x0, diagonal); x1 = withDiagonal(false, x1, diagonal);
      x2 = withDiagonal(false, x2, diagonal); x3 = withDiagonal(false, x3, diagonal);
    }
    for (let other = packedB; entry < diagonal; entry += REAL, other += 64) {
      const factor = v128.load_splat<Real>(entry);
      x0 = madd(x0, v128.load(other), factor); x1 = madd(x1, v128.load(other, 16), factor);
      x2 = madd(x2, v128.load(other, 32), factor); x3 = madd(x3, v128.load(other, 48), factor);
    }
    if (inverse && !unit) {
      x0 = withDiagonal(true, x0, diagonal); x1 = withDiagonal(true, x1, diagonal);
      x2 = withDiagonal(true, x2, diagonal); x3 = withDiagonal(true, x3, diagonal);
    }
    v128.store(row, x0); v128.store(row, x1, 16); v128.store(row, x2, 32); v128.store(row, x3, 48);
    if (COMPLEX && inverse) storeRotated(row);
  }
}

function copyGroup(
  order: usize, count: usize, to: usize, toDown: usize, toAcross: usize, from: usize, fromDown: usize,
  fromAcross: usize,
): void {
  if (count === GROUP && toAcross === ELEMENT && fromAcross === ELEMENT) {
    for (; order > 0; order--, to += toDown, from += fromDown) {
      for (let at: usize = 0; at < 64; at += 16) v128.store(to + at, v128.load(from + at));
    }
    return;
  }
  for (; count > 0; count--, to += toAcross, from += fromAcross) {
    for (let i = order, p = to, q = from; i > 0; i--, p += toDown, q += fromDown) copyElement(p, q);
  }
}

/**
 * B := L⁻¹·B if `inverse`, else B := L·B, for a lower triangle L and `vectors` columns. Strides may be negative, which
 * turns every side, triangle and transposition into this one. Returns false, with B unchanged, if a pivot needs care.
 */
export function triangular(
  inverse: bool, unit: bool, order: usize, vectors: usize, l: usize, downL: usize, acrossL: usize, sign: Real, b: usize,
  downB: usize, acrossB: usize,
): bool {
  if (!packTriangle(inverse, unit, order, l, downL, acrossL, sign)) return false;
  for (let first: usize = 0; first < vectors; first += GROUP, b += GROUP * acrossB) {
    const count = min(GROUP, vectors - first);
    if (count < GROUP) for (let at = packedB; at < packedB + order * ROW; at += 16) v128.store(at, splat(0));
    copyGroup(order, count, packedB, ROW, ELEMENT, b, downB, acrossB);
    applyToGroup(inverse, unit, order);
    copyGroup(order, count, b, downB, acrossB, packedB, ROW, ELEMENT);
  }
  return true;
}
