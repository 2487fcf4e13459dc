// Brings chosen blocks to the top of a Schur form, of one matrix or of two. In a large one, a group of them travels in a window,
// whose exchanges reach the rest by gemm. See Kressner, "Block algorithms for reordering standard and generalized Schur forms"
// (2006).

/** The rows of a group, which may be one more so as not to split a pair, and the most rows of its window. */
const GROUP = 20;
export const GATHERING_WINDOW = 2 * GROUP;

/** In the place of a count: an exchange was refused. */
export const REFUSED = -1;

export type RowChoice = (row: number) => boolean;

export interface Blocks {
  readonly n: number;
  /** Whether rows k and k + 1 lie in one block. */
  isPair(k: number): boolean;
}

/** Moves the blocks with a chosen row to the top, one at a time. Returns how many rows they have. */
export function gather(form: Blocks, isWanted: RowChoice, move: (from: number, to: number) => boolean): number {
  let placed = 0;
  for (let k = 0, order; k < form.n; k += order) {
    order = form.isPair(k) ? 2 : 1;
    if (!isWanted(k) && !isWanted(k + order - 1)) continue;
    if (k > placed && !move(k, placed)) return REFUSED;
    placed += order;
  }
  return placed;
}

/** Does {@link gather} on the diagonal block of this size from row `top` on, and updates the rest. */
type WindowGatherer = (top: number, size: number, isWanted: RowChoice) => number;

/** Returns false if an exchange was refused. */
export function gatherByGroups(form: Blocks, select: Int32Array, gatherInWindow: WindowGatherer): boolean {
  for (let placed = 0, first = 0; first < form.n;) {
    let count = 0, end = first;
    for (let k = first, order; k < form.n && count < GROUP; k += order) {
      order = form.isPair(k) ? 2 : 1;
      if (select[k] === 0 && select[k + order - 1] === 0) continue;
      count += order;
      end = k + order;
    }
    if (count === 0) break;
    if (placed + count < end && !raiseGroup(form, select, first, end, placed, gatherInWindow)) return false;
    placed += count;
    first = end;
  }
  return true;
}

/** Moves the selected blocks from row `first` up to `end` so that they start at row `placed`. */
function raiseGroup(
  form: Blocks, select: Int32Array, first: number, end: number, placed: number, gatherInWindow: WindowGatherer,
): boolean {
  for (let top = end, carried = 0; top > placed; end = top + carried) {
    top = Math.max(placed, end - GATHERING_WINDOW);
    if (top > placed && form.isPair(top - 1)) top++;
    // The rows carried so far lie at the bottom of the window. Above them, `select` still holds from `first` on.
    const start = top, firstCarried = end - carried;
    const isWanted = (k: number): boolean => start + k >= firstCarried || (start + k >= first && select[start + k] !== 0);
    carried = gatherInWindow(top, end - top, isWanted);
    if (carried === REFUSED || carried > GROUP + 1) return false; // a group grows only if this is no Schur form
  }
  return true;
}
