/** The drivers on offer, with the letters that each of their flags may take. */
export const DRIVERS = {
  gesvx: { fact: 'ENF', trans: 'NTC' },
  gesv: {},
  gtsvx: { fact: 'NF', trans: 'NTC' },
  gtsv: {},
  gbsvx: { fact: 'ENF', trans: 'NTC' },
  gbsv: {},
  posvx: { fact: 'ENF', uplo: 'UL' },
  posv: { uplo: 'UL' },
  sysvx: { fact: 'NF', uplo: 'UL' },
  sysv: { uplo: 'UL' },
};
