// The memory of a factorization. One resident block holds it all, until an array outgrows its share.
import { bytes } from '../../blas/wasm/d-dense.js';
import { allocateResident } from '../../blas/wasm/d-resident.js';
import { allocate, WIDTH } from '../../core/d-precision.js';
import { type PermutedPattern, Symbolic, SYMBOLIC_ARRAYS, symbolicIntegers } from './symbolic.js';
import { FILL_GUESS, MAX_SUPERNODE, NARROW_PANEL, WIDE_PANEL } from './tuning.js';

const ALIGNMENT = 64, MAX_INDEX = 2 ** 31 - 1;
/** Untouched memory costs nothing, so an array grows by much at a time. */
const GROWTH = 3;

/** The elements in a row of a panel of `width` columns: whole tiles of the kernel. */
export const strideOf = (width: number): number => (width + NARROW_PANEL - 1) & -NARROW_PANEL;
const widestStride = (n: number): number => strideOf(Math.min(n, WIDE_PANEL));
/** The elements in which the kernel keeps a spare row, a list of tiles and its packed segments. */
const scratchLength = (n: number): number => 3 * WIDE_PANEL + WIDTH * Math.min(n, MAX_SUPERNODE) * widestStride(n);

/** The bytes of factors with so many columns, values in supernodes, rows of supernodes, and other values of U. */
export function factorBytes(n: number, lower: number, subscripts: number, upper: number): number {
  return bytes(lower + upper) + 4 * (subscripts + upper + 5 * (n + 1));
}

/** The most bytes that a factorization needs besides its factors; the searches keep a second copy of the subscripts. */
export function workspaceBytes(m: number, n: number, subscripts: number): number {
  return 4 * (symbolicIntegers(m, n) + subscripts) + bytes((m + 1) * widestStride(n) + scratchLength(n));
}

/** A guess at the entries of each factor. */
const guessEntries = (m: number, n: number, entries: number): number => Math.min(m * n, FILL_GUESS / 2 * Math.max(entries, m));

/** A guess at all the bytes of a factorization. */
export function guessBytes(m: number, n: number, entries: number): number {
  const each = guessEntries(m, n, entries), subscripts = Math.min(each, Math.max(entries + m, Math.ceil(each / 4)));
  return factorBytes(n, each, subscripts, each) + workspaceBytes(m, n, subscripts);
}

/** Hands out the parts of a block in turn. */
class Block {
  private top: number;

  constructor(private readonly memory: Float64Array, private readonly buffer = memory.buffer) {
    this.top = memory.byteOffset;
  }

  /** The elements of a block that has room for these many elements and integers, in so many arrays. */
  static lengthFor(elements: number, integers: number, arrays: number): number {
    return elements + Math.ceil((4 * integers + ALIGNMENT * arrays) / bytes(1));
  }

  clear(integers: number, arrays: number): void {
    this.memory.fill(0, 0, Block.lengthFor(0, integers, arrays) * WIDTH);
  }

  integers(length: number): Int32Array {
    return new Int32Array(this.buffer, this.take(4 * length), length);
  }

  elements(length: number): Float64Array {
    return new Float64Array(this.buffer, this.take(bytes(length)), length * WIDTH);
  }

  private take(size: number): number {
    const start = this.top;
    this.top += Math.ceil(size / ALIGNMENT) * ALIGNMENT;
    return start;
  }
}

/** The first extents of each factor, and of the panel. */
function firstExtents({ m, n, entries }: PermutedPattern): [factor: number, panel: number] {
  const spare = WIDE_PANEL * Math.min(m + MAX_SUPERNODE, 2 ** 15); // a panel reserves more than it will use
  return [Math.min(guessEntries(m, n, entries), entries + 2 ** 23) + spare, Math.min(m + 1, 2 ** 15) * widestStride(n)];
}

/** The values of a factorization, and the arrays that grow with them. */
export class Storage {
  readonly symbolic: Symbolic;
  lusup: Float64Array;
  ucol: Float64Array;
  /** The dense panel, row by row: column j of the row in a slot is element `slot·stride + j − first`. */
  panel: Float64Array;
  stride = 0;
  scratch: Float64Array;

  /** `memory` has {@link lengthFor} elements. */
  constructor(a: PermutedPattern, memory: Float64Array) {
    const block = new Block(memory), [factor, panel] = firstExtents(a);
    block.clear(symbolicIntegers(a.m, a.n), SYMBOLIC_ARRAYS);
    const { glu } = this.symbolic = new Symbolic(a, (length) => block.integers(length));
    this.scratch = block.elements(scratchLength(a.n));
    this.panel = block.elements(panel);
    glu.lsub = block.integers(glu.nzlmax = factor);
    glu.usub = block.integers(glu.nzumax = factor);
    this.ucol = block.elements(factor);
    this.lusup = block.elements(glu.nzlumax = factor);
  }

  static lengthFor(a: PermutedPattern): number {
    const [factor, panel] = firstExtents(a);
    return Block.lengthFor(2 * factor + panel + scratchLength(a.n), symbolicIntegers(a.m, a.n) + 2 * factor, SYMBOLIC_ARRAYS + 8);
  }

  /** Makes room for all that the panel just searched can add. Returns whether any array moved; throws a RangeError if there is no room. */
  reserve(): boolean {
    const { glu, first, end, slots, lowerEnd } = this.symbolic, width = end - first;
    this.stride = strideOf(width);
    const upper = glu.xusub[first] + width * (slots - lowerEnd + width);
    const lower = glu.xlusup[first] + width * (lowerEnd + MAX_SUPERNODE), subscripts = glu.xlsub[first] + width * lowerEnd;
    if (upper > glu.nzumax) this.growUpper(upper);
    if (lower <= glu.nzlumax && subscripts <= glu.nzlmax && slots * this.stride * WIDTH <= this.panel.length) return false;
    this.growLower(lower, subscripts, slots * this.stride);
    return true;
  }

  /** The bytes that the columns up to `end` need, by the measure of `mem_usage_t.total_needed`. */
  bytesUpTo(end: number): number {
    const { a: { m, n }, glu, subscripts } = this.symbolic;
    return factorBytes(n, glu.xlusup[end], subscripts, glu.xusub[end]) + workspaceBytes(m, n, subscripts);
  }

  /** No kernel reads U, so it moves to ordinary arrays. */
  private growUpper(need: number): void {
    const { glu, first } = this.symbolic, used = glu.xusub[first], { usub } = glu, { ucol } = this;
    glu.nzumax = grown(glu.nzumax, need);
    (glu.usub = new Int32Array(glu.nzumax)).set(usub.subarray(0, used));
    (this.ucol = allocate(glu.nzumax)).set(ucol.subarray(0, used * WIDTH));
    glu.num_expansions++;
  }

  /** All that the kernel reads must stay in one arena, so it moves together. */
  private growLower(lower: number, subscripts: number, panel: number): void {
    const s = this.symbolic, { glu, first, slotOf } = s, { lsub } = glu, { lusup } = this, scratch = scratchLength(s.a.n);
    const panelLength = grown(this.panel.length / WIDTH, panel);
    glu.nzlumax = grown(glu.nzlumax, lower);
    glu.nzlmax = grown(glu.nzlmax, subscripts);
    const block = new Block(allocateResident(Block.lengthFor(glu.nzlumax + panelLength + scratch, glu.nzlmax + slotOf.length, 6)));
    this.scratch = block.elements(scratch);
    this.panel = block.elements(panelLength);
    (s.slotOf = block.integers(slotOf.length)).set(slotOf);
    (glu.lsub = block.integers(glu.nzlmax)).set(lsub.subarray(0, glu.xlsub[first]));
    (this.lusup = block.elements(glu.nzlumax)).set(lusup.subarray(0, glu.xlusup[first] * WIDTH));
    glu.num_expansions++;
  }
}

/** The next extent of an array. One that is more than half full grows too, which spares a later move. */
function grown(extent: number, need: number): number {
  if (need > MAX_INDEX) throw new RangeError('the factors have too many entries for 32-bit indices');
  return 2 * need <= extent ? extent : Math.min(MAX_INDEX, Math.max(extent, (need < 2 ** 26 ? GROWTH : 1.5) * need) >>> 0);
}
