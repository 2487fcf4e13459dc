// The memory of a factorization: one resident block. When an array outgrows its share, all move to a larger block.
import { bytes } from '../../blas/wasm/d-resident.js';
import { WIDTH } from '../../core/d-precision.js';
import { KernelModule } from '../../wasm/kernel-module.js';
import { BINARY } from '../derived/d-panel-binary.js';
import { factorPanels } from '../kernels/factor.js';
import { strideOf } from '../kernels/panel-plan.js';
import {
  DONE, LEDGER_LENGTH, LOWER, NEED, PANEL, ROOM, ROWS, SUBSCRIPTS, Symbolic, symbolicIntegers, UPPER,
} from '../kernels/state.js';
import { FILL_GUESS, MAX_SUPERNODE, STRIP_ROWS, WIDE_PANEL } from '../kernels/tuning.js';
import type { PermutedPattern } from '../support/matrices.js';
import { PlainValues } from './d-values.js';
import { createLedger } from './plan.js';

/** The exports of assembly/panel: `factorPanels`, on the arrays at these addresses. */
interface Kernels {
  run(
    m: number, n: number, ledger: number, cells: number, lsub: number, usub: number,
    a: number, panel: number, lower: number, upper: number, scratch: number,
  ): number;
}

const kernels = /* @__PURE__ */ new KernelModule<Kernels>(BINARY);

/** The extents of the arrays that grow, indexed by LOWER, UPPER, ROWS and PANEL. */
export type Extents = readonly number[];

const ALIGNMENT = 64, ARRAYS = 9, MAX_INDEX = 2 ** 31 - 1;

const ledgerLength = (m: number): number => LEDGER_LENGTH + 2 * m;
const widestStride = (n: number): number => strideOf(Math.min(n, WIDE_PANEL));
/** The elements in which assembly/block-update.ts keeps its lists and products, its tiles and a strip. */
function scratchLength(m: number, n: number): number {
  const width = Math.min(n, MAX_SUPERNODE);
  return 7 * WIDE_PANEL + width * WIDTH * widestStride(n) + (width + 5) * Math.min(m + 3, STRIP_ROWS);
}

/** The bytes of factors with so many columns, values in supernodes, rows of supernodes, and other values of U. */
export function factorBytes(n: number, lower: number, subscripts: number, upper: number): number {
  return bytes(lower + upper) + 4 * (subscripts + upper + 5 * (n + 1));
}

/** The bytes that a factorization needs besides A and its factors; the searches keep a second copy of the subscripts. */
export function workspaceBytes(m: number, n: number, subscripts: number): number {
  return 4 * (symbolicIntegers(m, n, 0) + subscripts) + bytes((m + 1) * widestStride(n) + scratchLength(m, n));
}

/** A guess at the entries of each factor. */
const guessEntries = (m: number, n: number, entries: number): number => Math.min(m * n, FILL_GUESS / 2 * Math.max(entries, m));

/** A guess at all the bytes of a factorization. */
export function guessBytes(m: number, n: number, entries: number): number {
  const each = guessEntries(m, n, entries), subscripts = Math.min(each, Math.max(entries + m, Math.ceil(each / 4)));
  return factorBytes(n, each, subscripts, each) + workspaceBytes(m, n, subscripts);
}

/** The extents to start with, under a budget of `lwork` bytes if that is positive. Pages that are never touched cost nothing. */
export function firstExtents({ m, n, entries }: PermutedPattern, lwork: number): Extents {
  const rows = Math.min(m + 1, 2 ** 15), spare = WIDE_PANEL * (rows + MAX_SUPERNODE); // a panel reserves more than it will use
  const each = Math.min(guessEntries(m, n, entries), entries + 2 ** 23, lwork > 0 ? Math.ceil(lwork / bytes(2)) : Infinity) + spare;
  return [each, each, each, rows * widestStride(n)];
}

/** The elements of a block with these extents. */
export function blockLength({ m, n, entries }: PermutedPattern, extents: Extents): number {
  const integers = symbolicIntegers(m, n, entries) + extents[ROWS] + extents[UPPER];
  const elements = entries + scratchLength(m, n) + extents[PANEL] + extents[LOWER] + extents[UPPER];
  return elements + Math.ceil((8 * ledgerLength(m) + 4 * integers + ALIGNMENT * (ARRAYS + 1)) / bytes(1));
}

export class Storage {
  readonly symbolic: Symbolic;
  readonly a: Float64Array;
  readonly lower: Float64Array;
  readonly upper: Float64Array;
  private readonly cells: Int32Array;
  private readonly panel: Float64Array;
  private readonly scratch: Float64Array;

  /** `memory` has {@link blockLength} elements. The state starts as zeros, or as that of `earlier`. */
  constructor({ m, n, entries }: PermutedPattern, extents: Extents, memory: Float64Array, earlier?: Storage) {
    const { buffer } = memory;
    let top = memory.byteOffset;
    const take = (size: number): number => {
      const start = top;
      top += Math.ceil(size / ALIGNMENT) * ALIGNMENT;
      return start;
    };
    const integers = (length: number): Int32Array => new Int32Array(buffer, take(4 * length), length);
    const elements = (length: number): Float64Array => new Float64Array(buffer, take(bytes(length)), length * WIDTH);

    const ledger = createLedger(buffer, take(8 * ledgerLength(m)), ledgerLength(m));
    this.cells = integers(symbolicIntegers(m, n, entries));
    this.a = elements(entries);
    this.scratch = elements(scratchLength(m, n));
    this.panel = elements(extents[PANEL]);
    this.symbolic = new Symbolic(m, n, ledger, this.cells, integers(extents[ROWS]), integers(extents[UPPER]));
    this.upper = elements(extents[UPPER]);
    this.lower = elements(extents[LOWER]);
    if (earlier) this.copy(earlier);
    else this.cells.fill(0, 0, symbolicIntegers(m, n, 0));
    ledger.set(extents, ROOM);
  }

  private copy({ symbolic: old, cells, a, lower, upper }: Storage): void {
    const s = this.symbolic, done = old.ledger[DONE];
    s.ledger.set(old.ledger.subarray(0, LEDGER_LENGTH));
    s.lsub.set(old.lsub.subarray(0, old.xlsub[done]));
    s.usub.set(old.usub.subarray(0, old.xusub[done]));
    this.cells.set(cells);
    this.a.set(a);
    this.lower.set(lower.subarray(0, old.xlusup[done] * WIDTH));
    this.upper.set(upper.subarray(0, old.xusub[done] * WIDTH));
  }

  /** Factors as many columns as there is room for. Returns whether that was all. */
  run(): boolean {
    const { symbolic: s, cells, a, panel, lower, upper, scratch } = this, simd = kernels.on(cells);
    if (!simd) return factorPanels(s, new PlainValues(a, panel, lower, upper));
    return Boolean(simd.run(s.m, s.n, s.ledger.byteOffset, cells.byteOffset, s.lsub.byteOffset, s.usub.byteOffset,
      a.byteOffset, panel.byteOffset, lower.byteOffset, upper.byteOffset, scratch.byteOffset));
  }

  /** The bytes that the columns so far need, by the measure of `mem_usage_t.total_needed`. */
  bytesNeeded(): number {
    const { m, n, ledger, xlusup, xusub } = this.symbolic, subscripts = ledger[SUBSCRIPTS];
    return factorBytes(n, xlusup[ledger[DONE]], subscripts, xusub[ledger[DONE]]) + workspaceBytes(m, n, subscripts);
  }

  /** The extents with which to go on. Every array that is well filled grows, and by much, which spares later moves. */
  nextExtents(): Extents {
    const { ledger } = this.symbolic;
    return [LOWER, UPPER, ROWS, PANEL].map((array) => {
      // U tends to catch up with L, and L with U.
      const need = array <= UPPER ? Math.max(ledger[NEED + LOWER], ledger[NEED + UPPER]) : ledger[NEED + array];
      if (need > MAX_INDEX) throw new RangeError('the factors have too many entries for 32-bit indices');
      return Math.min(MAX_INDEX, Math.max(ledger[ROOM + array], need + Math.max(Math.ceil(need / 2), Math.min(7 * need, 2 ** 25))));
    });
  }
}
