/** The most columns in a panel: one for each bit of a mask. */
export const WIDE_PANEL = 32;
/** The columns of a panel where the factors are still sparse, and its columns have little in common. */
export const NARROW_PANEL = 8;
/** The rows in a column of L from which panels are half as wide as they can be, and from which they are wide. */
export const MIDDLING_COLUMN = 24, TALL_COLUMN = 96;
/** A subtree of the elimination tree with at most this many columns becomes one supernode. It must fit in a narrow panel. */
export const RELAXED_COLUMNS = 4;
/** The most columns in a supernode. */
export const MAX_SUPERNODE = 128;
/** The first guess at the entries of L and U together, for each entry of A. */
export const FILL_GUESS = 30;
/** The rows of a supernode that the SIMD update packs at a time; a power of 2. */
export const STRIP_ROWS = 256;
/** The most columns in a panel, and so in a supernode, of an incomplete factorization. */
export const INCOMPLETE_PANEL = 8;
