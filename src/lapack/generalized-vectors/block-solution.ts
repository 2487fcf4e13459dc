// What a diagonal block of a real pencil contributes to an eigenvector, which may be complex. The block is that of
// C = a·S − b·P, with a real a and a diagonal P, so only its diagonal is complex. No entry is much above 1.
import type { Complex } from '../../core/complex.js';
import { abs1, div, fromParts, fromReal, im, mul, re, sub } from '../../core/z-precision.js';

/** One object serves many blocks, so that a loop allocates nothing. */
class BlockSolution {
  re1 = 0;
  im1 = 0;
  re2 = 0;
  im2 = 0;
  private c11Re = 0;
  private c11Im = 0;
  private c21 = 0;
  private c12 = 0;
  private c22Re = 0;
  private c22Im = 0;

  setBlock(c11Re: number, c11Im: number, c21: number, c12: number, c22Re: number, c22Im: number): void {
    this.c11Re = c11Re;
    this.c11Im = c11Im;
    this.c21 = c21;
    this.c12 = c12;
    this.c22Re = c22Re;
    this.c22Im = c22Im;
  }

  /** Solves C·x = r with partial pivoting. A pivot below `least` is replaced by that. */
  solve(re1: number, im1: number, re2: number, im2: number, least: number): void {
    const c11 = fromParts(this.c11Re, this.c11Im), c22 = fromParts(this.c22Re, this.c22Im);
    const c21 = fromReal(this.c21), c12 = fromReal(this.c12), r1 = fromParts(re1, im1), r2 = fromParts(re2, im2);
    const inOrder = abs1(c11) >= abs1(c21);
    const largest = inOrder ? c11 : c21, beside = inOrder ? c12 : c22, first = inOrder ? r1 : r2;
    const pivot = abs1(largest) < least ? fromReal(least) : largest, multiplier = div(inOrder ? c21 : c11, pivot);
    const rest = sub(inOrder ? c22 : c12, mul(multiplier, beside));
    const x2 = div(sub(inOrder ? r2 : r1, mul(multiplier, first)), abs1(rest) < least ? fromReal(least) : rest);
    this.become(div(sub(first, mul(beside, x2)), pivot), x2);
  }

  /** The same for a block of order 1, which needs no {@link setBlock}. */
  divide(rRe: number, rIm: number, cRe: number, cIm: number, least: number): void {
    const c = fromParts(cRe, cIm), x = div(fromParts(rRe, rIm), abs1(c) < least ? fromReal(least) : c);
    this.re1 = re(x);
    this.im1 = im(x);
  }

  /** Solves C·x = 0 for a singular C, from its larger row. The greater element of x has size 1, and one is real. */
  findNullVector(): void {
    const { c21, c12 } = this, c11 = fromParts(this.c11Re, this.c11Im), c22 = fromParts(this.c22Re, this.c22Im);
    const upper = Math.max(abs1(c11), Math.abs(c12)), lower = Math.max(abs1(c22), Math.abs(c21));
    if (upper === 0 && lower === 0) this.become(fromParts(0, 1), fromReal(1));
    else if (upper > lower) this.become(fromReal(Math.abs(c12) / upper), div(c11, fromReal(c12 < 0 ? upper : -upper)));
    else this.become(div(c22, fromReal(c21 < 0 ? lower : -lower)), fromReal(Math.abs(c21) / lower));
  }

  private become(x1: Complex, x2: Complex): void {
    this.re1 = re(x1);
    this.im1 = im(x1);
    this.re2 = re(x2);
    this.im2 = im(x2);
  }
}

export const blockSolution = /* @__PURE__ */ new BlockSolution();
