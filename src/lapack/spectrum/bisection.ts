// Bisection on a count of the eigenvalues up to a point. Such a count waits for one division after another, so a counter
// takes four points at once, in about the time of one.
import type { Doubles } from './condensed.js';

export const LANES = 4;

/** Sets each of `counts` to the number of eigenvalues that are no greater than its point. */
export interface Counter {
  count(points: Doubles, counts: Int32Array): void;
}

/** Eigenvalue i, counted from 0, lies above `lower[i]` and not above `upper[i]`. */
export interface Brackets {
  readonly lower: Doubles;
  readonly upper: Doubles;
}

const points = /* @__PURE__ */ new Float64Array(LANES), counts = /* @__PURE__ */ new Int32Array(LANES);

/** The number of eigenvalues that are no greater than x. */
export function countUpTo(counter: Counter, x: number): number {
  counter.count(points.fill(x), counts);
  return counts[0];
}

/** Narrows the brackets `first` up to `end`, until each is within the absolute or the relative tolerance. */
export function narrow(
  counter: Counter, { lower, upper }: Brackets, first: number, end: number, absolute: number, relative: number,
): void {
  const isOpen = (i: number): boolean => {
    const width = upper[i] - lower[i];
    return width > absolute && width > relative * Math.abs(lower[i]) && width > relative * Math.abs(upper[i]);
  };
  while (first < end) {
    if (!isOpen(first)) {
      first++;
      continue;
    }
    // The lanes go to the next open brackets. Those that are equal, or that are few, are cut into more than two parts.
    let lane = 0, last = first;
    for (let i = first; lane < LANES; i = last + 1) {
      for (last = i; last + 1 < end && last - i < LANES && upper[last + 1] === upper[i]; last++);
      const isLast = last + 1 === end || !isOpen(last + 1);
      const cuts = isLast ? LANES - lane : Math.min(LANES - lane, last + 1 - i);
      for (let cut = 1; cut <= cuts; cut++) points[lane++] = lower[i] + (upper[i] - lower[i]) * (cut / (cuts + 1));
    }
    counter.count(points, counts);

    for (lane = 0; lane < LANES; lane++) {
      const x = points[lane];
      for (let i = first; i < end && (i <= last || lower[i] < x); i++) {
        if (!(x > lower[i] && x < upper[i])) continue;
        if (counts[lane] > i) upper[i] = x;
        else lower[i] = x;
      }
    }
  }
}

/** Widens the brackets `first` up to `end`, which are guesses, until each holds its eigenvalue. Returns whether all do. */
export function enclose(counter: Counter, { lower, upper }: Brackets, first: number, end: number): boolean {
  for (let i = first; i < end; i += 2) {
    const j = Math.min(i + 1, end - 1);
    for (let tries = 0; ; tries++) {
      points[0] = lower[i];
      points[1] = upper[i];
      points[2] = lower[j];
      points[3] = upper[j];
      counter.count(points, counts);
      if (counts[0] <= i && counts[1] > i && counts[2] <= j && counts[3] > j) break;
      if (tries === 40) return false;
      if (counts[0] > i) lower[i] -= 4 * (points[1] - points[0]);
      if (counts[1] <= i) upper[i] += 4 * (points[1] - points[0]);
      if (counts[2] > j) lower[j] -= 4 * (points[3] - points[2]);
      if (counts[3] <= j) upper[j] += 4 * (points[3] - points[2]);
    }
  }
  return true;
}
