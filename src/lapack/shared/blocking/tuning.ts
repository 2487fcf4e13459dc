// The block sizes behind ilaenv and xlaenv.

/** Block size and crossover order by the routine's name, less its precision. A routine not listed is unblocked. */
const DEFAULTS: Readonly<Record<string, readonly [blockSize: number, crossover: number] | undefined>> = {
  GETRF: [256, 0],
  GETRI: [64, 0],
  TRTRI: [128, 0],
  GBTRF: [32, 0],
  POTRF: [128, 0],
  PBTRF: [32, 0],
  PSTRF: [32, 0],
  LAUUM: [128, 0],
  SYTRF: [32, 0],
  HETRF: [32, 0],
  SYTRF_ROOK: [32, 0],
  HETRF_ROOK: [32, 0],
  GEQRF: [32, 112],
  GELQF: [32, 112],
  GERQF: [32, 20], // for tzrzf; gerqf itself is geqlf on the adjoint
  GEQLF: [32, 112],
  GEQP3: [32, 112],
  ORGQR: [32, 112],
  UNGQR: [32, 112],
  ORGLQ: [32, 112],
  UNGLQ: [32, 112],
  ORGQL: [32, 112],
  UNGQL: [32, 112],
  ORGRQ: [32, 112],
  UNGRQ: [32, 112],
  ORMQR: [32, 16],
  UNMQR: [32, 16],
  ORMLQ: [32, 16],
  UNMLQ: [32, 16],
  ORMQL: [32, 16],
  UNMQL: [32, 16],
  ORMRQ: [32, 16],
  UNMRQ: [32, 16],
  SYTRD: [16, 96],
  HETRD: [16, 96],
  GEBRD: [16, 96],
  GEHRD: [32, 96],
  HSEQR: [1, 150],
};

/** The user's values for ispec = 1, 2 and 3; negative where the default holds. */
const overrides = [-1, -1, -1];

export function override(ispec: number, value: number): void {
  overrides[ispec - 1] = value;
}

/** The columns that a blocked routine takes at a time; 1 asks for the unblocked algorithm. */
export function blockSize(family: string): number {
  return overrides[0] >= 0 ? Math.max(1, overrides[0]) : DEFAULTS[family]?.[0] ?? 1;
}

/** The least block size worth using when a short workspace forces a smaller one. */
export function leastBlockSize(): number {
  return overrides[1] >= 0 ? overrides[1] : 2;
}

/** The order below which a blocked routine finishes with the unblocked algorithm. */
export function crossover(family: string): number {
  return overrides[2] >= 0 ? overrides[2] : DEFAULTS[family]?.[1] ?? 0;
}

/** Whether the dozen solves of an estimate repay a copy of a full matrix of order n to WebAssembly memory. */
export function solvesPayOnSimd(n: number): boolean {
  return n >= 8;
}
