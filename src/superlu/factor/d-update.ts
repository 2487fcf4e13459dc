// The numerical updates of a panel, on SIMD where its storage is resident, and otherwise in TypeScript.
import { axpy } from '../../blas/kernels/d-vector.js';
import { bytes } from '../../blas/wasm/d-dense.js';
import { KernelModule } from '../../blas/wasm/kernel-module.js';
import { get, isZero, neg } from '../../core/d-precision.js';
import { BINARY } from '../derived/d-panel-binary.js';
import type { Storage } from './d-storage.js';

/** The exports of assembly/panel, which documents them. */
interface PanelKernels {
  updateByColumn(height: number, rows: number, l: number, slotOf: number, panel: number, stride: number, from: number): void;
  updateByBlock(
    width: number, height: number, rows: number, l: number, ld: number, slotOf: number, panel: number, stride: number, scratch: number,
  ): void;
}

const panelKernels = /* @__PURE__ */ new KernelModule<PanelKernels>(BINARY);

/** Applies columns of L to the panel. It holds addresses, so it serves only until the storage moves. */
export class Updater {
  private readonly simd: PanelKernels | undefined;
  private readonly lsub: number;
  private readonly lusup: number;
  private readonly slotOf: number;
  private readonly panel: number;
  private readonly scratch: number;

  constructor(private readonly storage: Storage) {
    this.simd = panelKernels.on(storage.lusup.buffer);
    this.lsub = storage.symbolic.glu.lsub.byteOffset;
    this.lusup = storage.lusup.byteOffset;
    this.slotOf = storage.symbolic.slotOf.byteOffset;
    this.panel = storage.panel.byteOffset;
    this.scratch = storage.scratch.byteOffset;
  }

  /** Applies the steps from `first` to `last`, of one supernode, to the panel. Only one step may start at a `column` past 0. */
  apply(first: number, last: number, column: number): void {
    const { storage, simd } = this, { xsup, supno, xlsub, xlusup } = storage.symbolic.glu;
    const head = xsup[supno[last]], ld = xlsub[head + 1] - xlsub[head], skipped = first - head;
    const width = last - first + 1, height = ld - skipped, rows = xlsub[head] + skipped, l = xlusup[first] + skipped;
    if (height === 1) return;
    if (!simd) {
      for (let k = 0; k < width; k++) updateByColumn(storage, height - k, rows + k, l + k * (ld + 1), column);
    } else if (width === 1) {
      simd.updateByColumn(height, this.lsub + 4 * rows, this.lusup + bytes(l), this.slotOf, this.panel, bytes(storage.stride), bytes(column));
    } else {
      simd.updateByBlock(width, height, this.lsub + 4 * rows, this.lusup + bytes(l), bytes(ld), this.slotOf, this.panel, bytes(storage.stride), this.scratch);
    }
  }
}

function updateByColumn({ symbolic, lusup, panel, stride }: Storage, height: number, rows: number, l: number, column: number): void {
  const { slotOf, glu: { lsub } } = symbolic, pivotRow = slotOf[lsub[rows]] * stride;
  let start = column, end = stride;
  while (start < end && isZero(get(panel, pivotRow + start))) start++;
  if (start === end) return;
  while (isZero(get(panel, pivotRow + end - 1))) end--;
  for (let i = 1; i < height; i++) {
    axpy(end - start, neg(get(lusup, l + i)), panel, pivotRow + start, 1, panel, slotOf[lsub[rows + i]] * stride + start, 1);
  }
}
