// The eigenvalues and the standard form of a real 2×2 pencil (A, B) with B upper triangular. See section 5 of Moler and
// Stewart, "An algorithm for generalized matrix eigenvalue problems" (1973).
// @twins s
import { Rotation } from '../../blas/kernels/d-rotation.js';
import { modulus } from '../../core/complex.js';
import { round, SAFE_MIN, ULP } from '../../core/d-precision.js';
import { triangleSvd } from '../small/triangle-svd.js';

/** One object serves many pencils, so that a loop allocates nothing. */
class PencilValues {
  /** The eigenvalues are (wr1 + wi·i) / scale1 and (wr2 − wi·i) / scale2, with wi ≥ 0. */
  scale1 = 1;
  scale2 = 1;
  wr1 = 0;
  wr2 = 0;
  wi = 0;

  /** Of two real eigenvalues, the first is the nearer to entry (2,2) of A·B⁻¹. None of w, scale·A and w·B overflows. */
  find(
    a11: number, a21: number, a12: number, a22: number, b11: number, b12: number, b22: number, safeMin = SAFE_MIN,
  ): this {
    const sizeA = Math.max(Math.abs(a11), Math.abs(a21), Math.abs(a12), Math.abs(a22), safeMin);
    const sizeB = Math.max(Math.abs(b11), Math.abs(b12), Math.abs(b22), safeMin), least = Math.sqrt(safeMin);
    this.findRoots(a11 / sizeA, a21 / sizeA, a12 / sizeA, a22 / sizeA,
      awayFromZero(b11 / sizeB, least), b12 / sizeB, awayFromZero(b22 / sizeB, least));

    const first = commonFactor(Math.abs(this.wr1) + this.wi, sizeA, sizeB, safeMin);
    const second = commonFactor(Math.abs(this.wr2) + this.wi, sizeA, sizeB, safeMin);
    this.scale1 = first / sizeA;
    this.scale2 = second / sizeA;
    this.wr1 = this.wr1 * first / sizeB;
    this.wr2 = this.wr2 * second / sizeB;
    this.wi = this.wi * first / sizeB;
    return this;
  }

  /** For entries of at most 1. A shift of the origin zeroes a diagonal entry of A, and leaves λ² − 2·mean·λ − u·v = 0. */
  private findRoots(a11: number, a21: number, a12: number, a22: number, b11: number, b12: number, b22: number): void {
    const top = a11 / b11, bottom = a22 / b22, origin = Math.abs(top) <= Math.abs(bottom) ? top : bottom;
    const u = a21 / (b11 * b22), v = a12 - origin * b12;
    const corner = (bottom - origin) - u * b12, mean = ((top - origin) + corner) / 2;
    const size = Math.max(Math.abs(mean), Math.sqrt(Math.abs(u)) * Math.sqrt(Math.abs(v)));
    const scale = size > 2 ** 500 ? 2 ** -520 : size < 2 ** -500 ? 2 ** 500 : 1, scaledMean = mean * scale;
    const product = u === 0 || v === 0 ? u * v : u * scale * v * scale;
    const discriminant = scaledMean * scaledMean + product, radius = Math.sqrt(Math.abs(discriminant)) / scale;
    if (discriminant < 0) {
      this.wr1 = this.wr2 = origin + mean;
      this.wi = radius;
      return;
    }
    let high = origin + (mean + radius), low = origin + (mean - radius);
    const determinant = (a11 * a22 - a12 * a21) / (b11 * b22); // gives the lesser root without cancellation
    if (Math.abs(low) < Math.abs(high) / 2) low = determinant / high;
    else if (Math.abs(high) < Math.abs(low) / 2) high = determinant / low;
    this.wr1 = corner < mean ? low : high;
    this.wr2 = corner < mean ? high : low;
    this.wi = 0;
  }
}

function awayFromZero(x: number, least: number): number {
  return Math.abs(x) < least ? (x < 0 ? -least : least) : x;
}

/**
 * The t in scale = t / sizeA and w = t·root / sizeB. It takes the greater of scale·A and w·B to about 1, unless scale or w
 * would then underflow.
 */
function commonFactor(root: number, sizeA: number, sizeB: number, safeMin: number): number {
  const limit = 1 / (4 * safeMin);
  const wanted = Math.max(1 / Math.max(1, root), safeMin * sizeA, root > 0 ? safeMin * sizeB / root : 0);
  return Math.min(wanted, limit * Math.min(1, sizeA), limit * Math.min(1, sizeB) / root);
}

export const pencilValues = /* @__PURE__ */ new PencilValues();

/** [cosLeft sinLeft; −sinLeft cosLeft]·(A, B)·[cosRight −sinRight; sinRight cosRight], in standard form. */
class StandardPencil {
  a11 = 0;
  a21 = 0;
  a12 = 0;
  a22 = 0;
  b11 = 0;
  b12 = 0;
  b22 = 0;
  cosLeft = 1;
  sinLeft = 0;
  cosRight = 1;
  sinRight = 0;
  /** The eigenvalues are (alphar1 + alphai·i) / beta1 and (alphar2 − alphai·i) / beta2, with alphai ≥ 0. */
  alphar1 = 0;
  alphar2 = 0;
  alphai = 0;
  beta1 = 0;
  beta2 = 0;
  private b21 = 0;
  private readonly rotation = new Rotation();

  /**
   * With real eigenvalues, a21 becomes 0, and the alphas and betas are the diagonals. With a complex pair, b12 becomes 0
   * and b11 ≥ |b22| > 0, where b22 has the sign of det B; then both betas are √|det B|.
   */
  find(a11: number, a21: number, a12: number, a22: number, b11: number, b12: number, b22: number): this {
    this.start(a11, a21, a12, a22, b11, b12, b22);
    if (!this.split()) {
      this.diagonalizeB();
      if (!this.split()) return this.takePair(); // rounding may have made the pair real
    }
    this.a21 = this.alphai = 0;
    this.alphar1 = this.a11;
    this.alphar2 = this.a22;
    this.beta1 = this.b11;
    this.beta2 = this.b22;
    return this;
  }

  /** Takes a block that already belongs to a Schur form. A complex pair stays as it is, however near it is to splitting. */
  read(a: Float64Array, ia: number, lda: number, b: Float64Array, ib: number, ldb: number): this {
    this.start(a[ia], a[ia + 1], a[ia + lda], a[ia + lda + 1], b[ib], b[ib + ldb], b[ib + ldb + 1]);
    const { a11, a21, a12, a22, b11, b12, b22 } = this;
    const isPair = b11 !== 0 && b22 !== 0 && pencilValues.find(a11, a21, a12, a22, b11, b12, b22).wi > 0;
    return isPair ? this.takePair() : this.find(a11, a21, a12, a22, b11, b12, b22);
  }

  /** Writes the form to two blocks. */
  store(a: Float64Array, ia: number, lda: number, b: Float64Array, ib: number, ldb: number): void {
    a[ia] = this.a11;
    a[ia + 1] = this.a21;
    a[ia + lda] = this.a12;
    a[ia + lda + 1] = this.a22;
    b[ib] = this.b11;
    b[ib + 1] = 0;
    b[ib + ldb] = this.b12;
    b[ib + ldb + 1] = this.b22;
  }

  /** Writes the eigenvalues to places k and k + 1. */
  storeValues(alphar: Float64Array, alphai: Float64Array, beta: Float64Array, k: number): void {
    alphar[k] = this.alphar1;
    alphar[k + 1] = this.alphar2;
    alphai[k] = this.alphai;
    alphai[k + 1] = 0 - this.alphai;
    beta[k] = this.beta1;
    beta[k + 1] = this.beta2;
  }

  /** Sets the entries, with no rotation yet. */
  private start(a11: number, a21: number, a12: number, a22: number, b11: number, b12: number, b22: number): void {
    this.become(a11, a21, a12, a22, b11, 0, b12, b22);
    this.cosLeft = this.cosRight = 1;
    this.sinLeft = this.sinRight = 0;
  }

  /** Makes a21 and b21 negligible, unless the eigenvalues are complex. */
  private split(): boolean {
    const { a11, a21, a12, a22, b11, b12, b22, rotation } = this;
    const sizeA = Math.max(Math.abs(a11), Math.abs(a21), Math.abs(a12), Math.abs(a22));
    const sizeB = Math.max(Math.abs(b11), Math.abs(b12), Math.abs(b22)), isFinite = sizeA < Infinity && sizeB < Infinity;
    if (isFinite && Math.abs(a21) <= ULP * sizeA) return true;
    if (isFinite && Math.abs(b11) <= ULP * sizeB) {
      this.b11 = 0;
      rotation.find(a11, a21);
      this.rotateRows(rotation.c, rotation.s);
      return true;
    }
    if (isFinite && Math.abs(b22) <= ULP * sizeB) {
      this.b22 = 0;
      rotation.find(a22, -a21);
      this.rotateColumns(rotation.c, rotation.s);
      return true;
    }
    const { scale1: s, wr1: w, wi } = pencilValues.find(a11, a21, a12, a22, b11, b12, b22);
    if (wi > 0) return false;

    // The null vector of the singular H = s·A − w·B comes first. Then the first columns of A and B are parallel.
    const h11 = s * a11 - w * b11, h12 = s * a12 - w * b12, h21 = s * a21, h22 = s * a22 - w * b22;
    if (modulus(h11, h12) > modulus(h21, h22)) rotation.find(h12, -h11);
    else rotation.find(h22, -h21);
    this.rotateColumns(rotation.c, rotation.s);
    if (s * sizeA >= Math.abs(w) * sizeB) rotation.find(this.b11, this.b21);
    else rotation.find(this.a11, this.a21);
    this.rotateRows(rotation.c, rotation.s);
    if (!isFinite) this.become(NaN, 0, NaN, NaN, NaN, 0, NaN, NaN);
    return true;
  }

  private diagonalizeB(): void {
    const { b11, b12, b22 } = this, sign11 = b11 < 0 ? -1 : 1, sign12 = b12 < 0 ? -1 : 1, sign22 = b22 < 0 ? -1 : 1;
    const svd = triangleSvd.find(Math.abs(b11), Math.abs(b12), Math.abs(b22));
    this.rotateRows(svd.leftCos, sign12 * sign22 * svd.leftSin);
    this.rotateColumns(sign11 * svd.rightCos, sign12 * svd.rightSin);
    this.become(round(this.a11), round(this.a21), round(this.a12), round(this.a22),
      round(svd.high), 0, 0, round(sign11 * sign22 * svd.low));
  }

  /** That beta has the size of B, and gives alpha the size of A. */
  private takePair(): this {
    const { scale1, wr1, wi } = pencilValues; // just found for these entries
    const beta = this.beta1 = this.beta2 = Math.sqrt(Math.abs(this.b11)) * Math.sqrt(Math.abs(this.b22));
    this.alphar1 = this.alphar2 = wr1 * beta / scale1;
    this.alphai = wi * beta / scale1;
    return this;
  }

  private rotateRows(c: number, s: number): void {
    const { a11, a21, a12, a22, b11, b21, b12, b22, cosLeft, sinLeft } = this;
    this.become(c * a11 + s * a21, c * a21 - s * a11, c * a12 + s * a22, c * a22 - s * a12,
      c * b11 + s * b21, c * b21 - s * b11, c * b12 + s * b22, c * b22 - s * b12);
    this.cosLeft = c * cosLeft - s * sinLeft;
    this.sinLeft = c * sinLeft + s * cosLeft;
  }

  private rotateColumns(c: number, s: number): void {
    const { a11, a21, a12, a22, b11, b21, b12, b22, cosRight, sinRight } = this;
    this.become(c * a11 + s * a12, c * a21 + s * a22, c * a12 - s * a11, c * a22 - s * a21,
      c * b11 + s * b12, c * b21 + s * b22, c * b12 - s * b11, c * b22 - s * b21);
    this.cosRight = c * cosRight - s * sinRight;
    this.sinRight = c * sinRight + s * cosRight;
  }

  private become(
    a11: number, a21: number, a12: number, a22: number, b11: number, b21: number, b12: number, b22: number,
  ): void {
    this.a11 = a11;
    this.a21 = a21;
    this.a12 = a12;
    this.a22 = a22;
    this.b11 = b11;
    this.b21 = b21;
    this.b12 = b12;
    this.b22 = b22;
  }
}

export const standardPencil = /* @__PURE__ */ new StandardPencil();
