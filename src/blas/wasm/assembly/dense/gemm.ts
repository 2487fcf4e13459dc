import { COMPLEX, ELEMENT, LANES, REAL, Real } from '../precision';

const MR: usize = 2 * LANES;
const NR: usize = 4;
const KC: usize = 256;
const MC: usize = 64 * LANES;
const NC: usize = 1024;
const W: usize = COMPLEX ? 2 : 1;
const EDGE: usize = 1024;
const PACKED_A: usize = 4096;
const PACKED_B: usize = PACKED_A + MC * KC * REAL;

function packA(m: usize, k: usize, a: usize, rs: usize, cs: usize, sign: Real): void {
  let to = PACKED_A;
  for (let i: usize = 0; i < m; i += MR / W) {
    for (let p: usize = 0; p < k; p++, to += 32 * W) {
      for (let r: usize = 0; r < MR / W; r++) {
        const at = a + (i + r) * rs + p * cs;
        const re = i + r < m ? load<Real>(at) : 0;
        store<Real>(to + r * ELEMENT, re);
        if (COMPLEX) {
          const im = i + r < m ? sign * load<Real>(at + REAL) : 0;
          store<Real>(to + r * ELEMENT + REAL, im);
          store<Real>(to + r * ELEMENT + 32, -im);
          store<Real>(to + r * ELEMENT + 32 + REAL, re);
        }
      }
    }
  }
}

function packB(k: usize, n: usize, b: usize, rs: usize, cs: usize, sign: Real, alphaRe: Real, alphaIm: Real): void {
  let to = PACKED_B;
  for (let j: usize = 0; j < n; j += NR) {
    for (let p: usize = 0; p < k; p++, to += NR * ELEMENT) {
      for (let r: usize = 0; r < NR; r++) {
        const at = b + (j + r) * cs + p * rs;
        const re = j + r < n ? load<Real>(at) : 0;
        if (COMPLEX) {
          const im = j + r < n ? sign * load<Real>(at + REAL) : 0;
          store<Real>(to + r * REAL, alphaRe * re - alphaIm * im);
          store<Real>(to + (NR + r) * REAL, alphaRe * im + alphaIm * re);
        } else store<Real>(to + r * REAL, alphaRe * re);
      }
    }
  }
}

function tile(k: usize, a: usize, b: usize, c: usize, ldc: usize): void {
  const zero = v128.splat<Real>(0);
  let c00 = zero, c10 = zero, c01 = zero, c11 = zero, c02 = zero, c12 = zero, c03 = zero, c13 = zero;
  const end = a + 32 * k;
  do {
    const a0 = v128.load(a), a1 = v128.load(a, 16);
    let s = v128.load_splat<Real>(b);
    c00 = v128.add<Real>(c00, v128.mul<Real>(a0, s)); c10 = v128.add<Real>(c10, v128.mul<Real>(a1, s));
    s = v128.load_splat<Real>(b, REAL);
    c01 = v128.add<Real>(c01, v128.mul<Real>(a0, s)); c11 = v128.add<Real>(c11, v128.mul<Real>(a1, s));
    s = v128.load_splat<Real>(b, 2 * REAL);
    c02 = v128.add<Real>(c02, v128.mul<Real>(a0, s)); c12 = v128.add<Real>(c12, v128.mul<Real>(a1, s));
    s = v128.load_splat<Real>(b, 3 * REAL);
    c03 = v128.add<Real>(c03, v128.mul<Real>(a0, s)); c13 = v128.add<Real>(c13, v128.mul<Real>(a1, s));
    a += 32; b += NR * REAL;
  } while (a < end);
  v128.store(c, v128.add<Real>(v128.load(c), c00)); v128.store(c, v128.add<Real>(v128.load(c, 16), c10), 16); c += ldc;
  v128.store(c, v128.add<Real>(v128.load(c), c01)); v128.store(c, v128.add<Real>(v128.load(c, 16), c11), 16); c += ldc;
  v128.store(c, v128.add<Real>(v128.load(c), c02)); v128.store(c, v128.add<Real>(v128.load(c, 16), c12), 16); c += ldc;
  v128.store(c, v128.add<Real>(v128.load(c), c03)); v128.store(c, v128.add<Real>(v128.load(c, 16), c13), 16);
}

export function gemm(
  m: usize, n: usize, k: usize, alphaRe: Real, alphaIm: Real,
  a: usize, rsA: usize, csA: usize, signA: Real, b: usize, rsB: usize, csB: usize, signB: Real, c: usize, ldc: usize,
): void {
  for (let jc: usize = 0; jc < n; jc += NC) {
    const nc = min(NC, n - jc);
    for (let pc: usize = 0; pc < k; pc += KC / W) {
      const kc = min(KC / W, k - pc);
      packB(kc, nc, b + pc * rsB + jc * csB, rsB, csB, signB, alphaRe, alphaIm);
      for (let ic: usize = 0; ic < m; ic += MC / W) {
        const mc = min(MC / W, m - ic);
        packA(mc, kc, a + ic * rsA + pc * csA, rsA, csA, signA);
        for (let j: usize = 0; j < nc; j += NR) {
          for (let i: usize = 0; i < mc * W; i += MR) {
            const pa = PACKED_A + i * kc * ELEMENT, pb = PACKED_B + j * kc * ELEMENT, at = c + ic * ELEMENT + i * REAL + (jc + j) * ldc;
            if (i + MR <= mc * W && j + NR <= nc) { tile(kc * W, pa, pb, at, ldc); continue; }
            for (let q: usize = 0; q < 32 * NR; q += 16) v128.store(EDGE + q, v128.splat<Real>(0));
            tile(kc * W, pa, pb, EDGE, 32);
            for (let q: usize = 0; q < min(NR, nc - j); q++) {
              for (let r: usize = 0; r < min(MR, mc * W - i) * REAL; r += REAL) store<Real>(at + q * ldc + r, load<Real>(at + q * ldc + r) + load<Real>(EDGE + 32 * q + r));
            }
          }
        }
      }
    }
  }
}
