// What the kernels know of threads. The workers themselves are in threads.ts, which only setNumThreads pulls into a bundle.
import type { Binding } from './kernel-module.js';

export interface Team {
  /** The threads, the caller's included. */
  readonly size: number;
  /** Calls a kernel once for each list of arguments, on whichever threads are free, and returns when all are done. */
  run(binding: Binding, kernel: string, calls: readonly (readonly number[])[]): void;
}

let current: Team | undefined;

export function setTeam(team: Team | undefined): void {
  current = team;
}

/** The team, if there is one, and the arena has room for it. */
export function teamFor({ arena }: Binding): Team | undefined {
  return current && arena.threads >= current.size ? current : undefined;
}

export interface Share {
  readonly top: number;
  readonly left: number;
  readonly rows: number;
  readonly columns: number;
}

/** Cuts an m×n block along its longer side: into one share for each thread, or two if they stay thick, to even out delays. */
export function divide(m: number, n: number, threads: number): Share[] {
  const side = Math.max(m, n), count = side >= 512 * threads ? 2 * threads : threads, step = Math.ceil(side / count / 8) * 8;
  return Array.from({ length: Math.ceil(side / step) }, (_, i) => {
    const start = i * step, length = Math.min(step, side - start);
    return m > n ? { top: start, left: 0, rows: length, columns: n } : { top: 0, left: start, rows: m, columns: length };
  });
}
