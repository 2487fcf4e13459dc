// How elements are stored, and how many zeros a block may hold. The estimates of memory depend on both.

// An element is a stretch of the pool: a header, a cell for each of its rows, and a cell for each of its columns.
// Some fields of the header come in pairs, to be picked by adding a side's id.
/** Pairs: the first cell; the lines; the lines not yet assembled; the last front that took in all of those. */
export const FIRST = 0, COUNT = 2, LIVE = 4, TAKEN_BY = 6;
/** The pivots of the front that made the element, and the offset of its values in the workspace. */
export const PIVOTS = 8, VALUES = 9;
/** The latest count of the element's lines outside the front, and when that was made. */
export const OUTSIDE = 10, COUNTED_AT = 11;
export const HEADER = 12;
/** A cell has its line; its element, or 0 once assembled; and the next cell of the same line, or 0. */
export const LINE = 0, OWNER = 1, NEXT = 2, CELL = 3;

/** A block's columns of L may hold this many zeros, or this share of zeros, for the sake of more pivots. */
export const FREE_ZEROS = 8, ZERO_SHARE = 0.1;
