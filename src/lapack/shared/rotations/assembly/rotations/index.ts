// Plane rotations of columns. Arrays are byte addresses, and strides count bytes. ../../d-rotation-kernels.ts declares these.
import { addDot } from '../../../../../blas/wasm/assembly/runs';
import { ELEMENT, REAL, Real } from '../../../../../wasm/assembly/precision';
import { alternate, madd, maddScalar, put, splat, storePart } from '../../../../../wasm/assembly/vector';

/** Applies the log that lies at the start of memory, and ends at `end`, to m rows. ../../../../spectrum/rotation-log.ts has its form. */
export function applyLog(m: usize, a: usize, lda: isize, end: usize): void {
  let height = m * ELEMENT;
  for (; height >= 64; height -= 64, a += 64) applyToStrip(a, lda, end);
  for (let i: usize = 0; i < height; i += 16) applyToVector(height - i, a + i, lda, end);
}

/** Four vectors of each column. The column that two steps share stays in registers. Exported so that it is not inlined. */
export function applyToStrip(a: usize, lda: isize, end: usize): void {
  for (let at: usize = 0; at < end; at += 2 * REAL) {
    const from = <isize>load<Real>(at), to = <isize>load<Real>(at, REAL), step = to > from ? lda : -lda, last = a + to * lda;
    // eslint-disable-next-line prefer-const -- the repeated block below assigns to x0, x1, x2 and x3
    let x = a + from * lda, x0 = v128.load(x), x1 = v128.load(x, 16), x2 = v128.load(x, 32), x3 = v128.load(x, 48);
    do {
      at += 2 * REAL;
      const c = v128.load_splat<Real>(at), s = v128.load_splat<Real>(at, REAL), y = x + step;
      { // @repeat 4
        const next = v128.load(y, 16 * REPEAT);
        v128.store(x, madd(v128.mul<Real>(c, xREPEAT), s, next), 16 * REPEAT);
        xREPEAT = v128.sub<Real>(v128.mul<Real>(c, next), v128.mul<Real>(s, xREPEAT));
      }
      x = y;
    } while (x !== last);
    v128.store(x, x0); v128.store(x, x1, 16); v128.store(x, x2, 32); v128.store(x, x3, 48);
  }
}

/** The first `bytes` of each column, or 16. */
export function applyToVector(bytes: usize, a: usize, lda: isize, end: usize): void {
  for (let at: usize = 0; at < end; at += 2 * REAL) {
    const from = <isize>load<Real>(at), to = <isize>load<Real>(at, REAL), step = to > from ? lda : -lda, last = a + to * lda;
    let x = a + from * lda, held = v128.load(x);
    do {
      at += 2 * REAL;
      const c = v128.load_splat<Real>(at), s = v128.load_splat<Real>(at, REAL), next = v128.load(x + step);
      storePart(x, madd(v128.mul<Real>(c, held), s, next), bytes);
      held = v128.sub<Real>(v128.mul<Real>(c, next), v128.mul<Real>(s, held));
      x += step;
    } while (x !== last);
    storePart(x, held, bytes);
  }
}

/** [x y] := [p·x + q·y, r·x + s·y], for m ≥ 1 rows, where p and s are real. */
export function combine(m: usize, x: usize, y: usize, p: Real, qRe: Real, qIm: Real, rRe: Real, rIm: Real, s: Real): void {
  const height = m * ELEMENT, ofP = splat(p), ofS = splat(s);
  const reQ = splat(qRe), imQ = alternate(-qIm, qIm), reR = splat(rRe), imR = alternate(-rIm, rIm);
  for (let i: usize = 0; ;) {
    { // @repeat 2
      const oldX = v128.load(x + i), oldY = v128.load(y + i);
      const newX = maddScalar(v128.mul<Real>(ofP, oldX), oldY, reQ, imQ), newY = maddScalar(v128.mul<Real>(ofS, oldY), oldX, reR, imR);
      if (ELEMENT < 16 && i + 16 > height) {
        storePart(x + i, newX, height - i);
        storePart(y + i, newY, height - i);
        return;
      }
      v128.store(x + i, newX);
      v128.store(y + i, newY);
      if ((i += 16) >= height) return;
    }
  }
}

/** Puts xᴴ·y at the start of memory. */
export function innerProduct(m: usize, x: usize, y: usize): void {
  put(0, 0, 0);
  addDot(m * ELEMENT, 0, 1, 0, x, -1, y);
}
