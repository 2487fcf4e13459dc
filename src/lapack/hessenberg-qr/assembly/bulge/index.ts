// One step of a bulge. Arrays are byte addresses, and strides count bytes. ../../d-bulge.ts declares and explains it.
import { COMPLEX, ELEMENT, Real } from '../../../../wasm/assembly/precision';
import { alternate, maddScalar, splat, storePart, timesScalar } from '../../../../wasm/assembly/vector';

/** The first `bytes` at an address, or 16. A load no wider than the store before it need not wait for that store. */
/* @inline */ function loadPart(at: usize, bytes: usize): v128 {
  return bytes === 4 ? v128.load32_zero(at) : bytes === 8 ? v128.load64_zero(at) : v128.load(at);
}

/**
 * [x y z] −= (x + p·y + q·z)·t·[1 conj(p) conj(q)], where y and z lie `toY` and `toZ` after x. It takes `count` steps, each of
 * `width` bytes but the last, which has `lastWidth`. If y and z are the same, q must be zero.
 */
/* @inline */ function reflect(
  x: usize, toY: usize, toZ: usize, count: usize, step: usize, width: usize, lastWidth: usize,
  pRe: Real, pIm: Real, qRe: Real, qIm: Real, tRe: Real, tIm: Real,
): void {
  if (count === 0) return;
  const reP = splat(pRe), imP = alternate(-pIm, pIm), reQ = splat(qRe), imQ = alternate(-qIm, qIm);
  const reT = splat(-tRe), imT = alternate(tIm, -tIm), conjP = v128.neg<Real>(imP), conjQ = v128.neg<Real>(imQ);
  const last = x + (count - 1) * step;
  while (true) {
    const oldX = loadPart(x, width), oldY = loadPart(x + toY, width), oldZ = loadPart(x + toZ, width);
    const sum = timesScalar(maddScalar(maddScalar(oldX, oldY, reP, imP), oldZ, reQ, imQ), reT, imT);
    const newX = v128.add<Real>(oldX, sum), newY = maddScalar(oldY, sum, reP, conjP), newZ = maddScalar(oldZ, sum, reQ, conjQ);
    if (x === last) {
      storePart(x + toZ, newZ, lastWidth); storePart(x + toY, newY, lastWidth); storePart(x, newX, lastWidth);
      return;
    }
    storePart(x + toZ, newZ, width); storePart(x + toY, newY, width); storePart(x, newX, width);
    x += step;
  }
}

function reflectColumns(
  m: usize, x: usize, ld: usize, reach: usize, pRe: Real, pIm: Real, qRe: Real, qIm: Real, tRe: Real, tIm: Real,
): void {
  const height = m * ELEMENT;
  reflect(x, ld, reach * ld, (height + 15) >> 4, 16, 16, COMPLEX && ELEMENT === 16 ? 16 : ((height - 1) & 15) + 1,
    pRe, pIm, qRe, qIm, tRe, tIm);
}

export function applyBulge(
  reach: usize, ld: usize, n: usize, rows: usize, m: usize, columns: usize, rowsZ: usize, z: usize, ldz: usize,
  pRe: Real, pIm: Real, qRe: Real, qIm: Real, tRe: Real, tIm: Real,
): void {
  reflect(rows, ELEMENT, reach * ELEMENT, n, ld, ELEMENT, ELEMENT, pRe, -pIm, qRe, -qIm, tRe, -tIm);
  reflectColumns(m, columns, ld, reach, pRe, pIm, qRe, qIm, tRe, tIm);
  reflectColumns(rowsZ, z, ldz, reach, pRe, pIm, qRe, qIm, tRe, tIm);
}
