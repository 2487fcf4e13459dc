import { BlockReflector } from './d-block-reflector.js';

/** A block reflector, as yet without T, from vectors in one of the four layouts of larft and larfb. */
export function storedBlock(
  forward: boolean, inRows: boolean, order: number, k: number, v: Float64Array, ldv: number, scratch: Float64Array,
): BlockReflector {
  const block = new BlockReflector(order, k, scratch, forward), down = inRows ? ldv : 1, across = inRows ? 1 : ldv;
  for (let j = 0; j < k; j++) {
    const head = forward ? j : order - k + j, tail = forward ? head + 1 : 0;
    block.setVector(j, head, tail, forward ? order - tail : head, v, tail * down + j * across, down, inRows);
  }
  return block;
}
