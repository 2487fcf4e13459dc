// Takes the place of ../kernels/values.ts, which documents the methods. Arrays are byte addresses.
import { COMPLEX, ELEMENT, REAL, Real } from '../../wasm/assembly/precision';
import { alternate, copyElement, imaginary, isModerate, maddScalar, put, splat, storePart, timesScalar } from '../../wasm/assembly/vector';
import { LOWER, Symbolic, UPPER } from '../kernels/state';
import { applyBlock } from './block-update';
import { part } from '../../wasm/assembly/platform';
import { applyThinBlock } from './thin-update';

/** A block of at most so many columns is not packed. */
const THIN = 12;
/** The bytes of a row of the panel that one column of L updates at a time. They divide every stride. */
const PIECE: usize = ELEMENT === 4 ? 32 : 64;

/** The vector at `row + offset`, with zeros for the first `skipped` bytes of the row. */
function loadFrom(row: usize, offset: i32, skipped: i32): v128 {
  return v128.and(v128.load(row + offset), i32x4.ge_s(i32x4(0, 4, 8, 12), i32x4.splat(skipped - offset)));
}

function sizeAt(at: usize): f64 {
  return COMPLEX ? abs(<f64>load<Real>(at)) + abs(<f64>imaginary(at)) : abs(<f64>load<Real>(at));
}

export class Values {
  constructor(private a: usize, private panel: usize, private lower: usize, private upper: usize, private scratch: usize) {}

  clearPanel(count: i32): void {
    for (let at = this.panel, end = at + count * ELEMENT; at < end; at += 32) { // memory.fill is a call out of WebAssembly
      v128.store(at, splat(0));
      v128.store(at, splat(0), 16);
    }
  }

  addToPanel(to: i32, entry: i32): void {
    const target = this.panel + to * ELEMENT, source = this.a + entry * ELEMENT;
    store<Real>(target, load<Real>(target) + load<Real>(source));
    if (COMPLEX) store<Real>(target, imaginary(target) + imaginary(source), REAL);
  }

  copyToUpper(to: i32, inPanel: i32): void {
    copyElement(this.upper + to * ELEMENT, this.panel + inPanel * ELEMENT);
  }

  copyToLower(to: i32, inPanel: i32): f64 {
    const source = this.panel + inPanel * ELEMENT, size = sizeAt(source);
    copyElement(this.lower + to * ELEMENT, source);
    return size;
  }

  size(at: i32): f64 {
    return sizeAt(this.lower + at * ELEMENT);
  }

  read(array: i32, at: i32, part: i32): f64 {
    const element = (array === LOWER ? this.lower : array === UPPER ? this.upper : this.a) + at * ELEMENT;
    return <f64>(part === 0 ? load<Real>(element) : imaginary(element));
  }

  write(array: i32, at: i32, re: f64, im: f64): void {
    put((array === LOWER ? this.lower : this.upper) + at * ELEMENT, <Real>re, <Real>im);
  }

  swap(first: i32, second: i32): void {
    const x = this.lower + first * ELEMENT, y = this.lower + second * ELEMENT, re = load<Real>(x), im = imaginary(x);
    copyElement(x, y);
    store<Real>(y, re);
    if (COMPLEX) store<Real>(y, im, REAL);
  }

  divideByPivot(pivot: i32, count: i32): void {
    const at = this.lower + pivot * ELEMENT, end = at + (count + 1) * ELEMENT;
    let re = load<Real>(at), im = imaginary(at);
    if (!isModerate(abs(re) + abs(im))) { // its reciprocal may be no number, so bring the pivot near 1 first
      const scale = max(abs(re), abs(im));
      for (let p = at + ELEMENT; p < end; p += REAL) store<Real>(p, load<Real>(p) / scale);
      re /= scale;
      im /= scale;
    }
    const square = COMPLEX ? re * re + im * im : re;
    const inverseRe = splat(COMPLEX ? re / square : 1 / re), inverseIm = COMPLEX ? alternate(im / square, -im / square) : inverseRe;
    for (let p = at + ELEMENT; p < end; p += 16) storePart(p, timesScalar(v128.load(p), inverseRe, inverseIm), end - p);
  }

  updateByColumn(s: Symbolic, height: i32, rows: i32, l: i32, column: i32): void {
    const slotOf = s.slotOf, lsub = part(s.lsub, rows), panel = this.panel, stride = s.stride * ELEMENT, values = this.lower + l * ELEMENT;
    const pivotRow = slotOf[lsub[0]] * stride, from = column * ELEMENT;
    // A piece of the pivot row stays in registers. Trimming it to its nonzeros would cost more in mispredicted branches than it saves.
    for (let start = from & ~(PIECE - 1); start < stride; start += PIECE) {
      const piece = panel + start, top = piece + pivotRow, skipped = <i32>(from - start);
      const u0 = loadFrom(top, 0, skipped), u1 = loadFrom(top, 16, skipped);
      const u2 = PIECE > 32 ? loadFrom(top, 32, skipped) : u0, u3 = PIECE > 32 ? loadFrom(top, 48, skipped) : u1;
      if (!v128.any_true(v128.or(v128.or(u0, u1), v128.or(u2, u3)))) continue;
      for (let i = 1; i < height; i++) {
        const row = piece + slotOf[lsub[i]] * stride, at = values + i * ELEMENT;
        const re = splat(-load<Real>(at)), im = COMPLEX ? alternate(imaginary(at), -imaginary(at)) : re;
        v128.store(row, maddScalar(v128.load(row), u0, re, im));
        v128.store(row, maddScalar(v128.load(row, 16), u1, re, im), 16);
        if (PIECE === 32) continue;
        v128.store(row, maddScalar(v128.load(row, 32), u2, re, im), 32);
        v128.store(row, maddScalar(v128.load(row, 48), u3, re, im), 48);
      }
    }
  }

  updateByBlock(s: Symbolic, width: i32, height: i32, rows: i32, l: i32, ld: i32): void {
    const block = this.lower + l * ELEMENT;
    if (width <= THIN) applyThinBlock(s, width, height, part(s.lsub, rows), block, ld * ELEMENT, this.panel);
    else applyBlock(s, width, height, part(s.lsub, rows), block, ld * ELEMENT, this.panel, this.scratch);
  }
}
