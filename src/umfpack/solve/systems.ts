import * as U from '../constants.js';

/** What a value of `sys` means. */
export interface System {
  /** Whether it has L, and U; with both, it is a system in A. */
  readonly lower: boolean;
  readonly upper: boolean;
  /** Whether L comes with P, and U with Q. */
  readonly permuted: boolean;
  readonly transposed: boolean;
  readonly conjugated: boolean;
}

export function systemOf(sys: number): System | undefined {
  if (!(sys >= U.UMFPACK_A && sys <= U.UMFPACK_Uat)) return undefined;
  const conjugated = [U.UMFPACK_At, U.UMFPACK_Lt_P, U.UMFPACK_Lt, U.UMFPACK_Q_Ut, U.UMFPACK_Ut].includes(sys);
  return {
    lower: sys <= U.UMFPACK_Lat,
    upper: sys <= U.UMFPACK_Aat || sys >= U.UMFPACK_U_Qt,
    permuted: ![U.UMFPACK_L, U.UMFPACK_Lt, U.UMFPACK_Lat, U.UMFPACK_U, U.UMFPACK_Ut, U.UMFPACK_Uat].includes(sys),
    transposed: ![U.UMFPACK_A, U.UMFPACK_Pt_L, U.UMFPACK_L, U.UMFPACK_U_Qt, U.UMFPACK_U].includes(sys),
    conjugated,
  };
}
