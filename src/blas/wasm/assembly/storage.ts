import { ELEMENT } from '../../../wasm/assembly/precision';

/** The address of entry (0, j), given that of entry (0, 0). `growth` is ±1 in packed storage, as in kernels/d-band.ts. */
export function columnAt(a: usize, j: usize, lda: usize, growth: isize): usize {
  return a + j * lda + <usize>(<u64>j * (j - 1) >> 1) * growth * ELEMENT;
}
