/** The INFO of an expert driver that has solved its system: n + 1 unless `rcond` is known to reach `eps`. */
export function solvedInfo(n: number, rcond: number, eps: number): number {
  return rcond >= eps ? 0 : n + 1;
}
