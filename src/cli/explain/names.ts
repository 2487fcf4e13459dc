// What to say of a name that the library lacks.

const PRECISIONS: Partial<Record<string, string>> = { s: 'single', d: 'double', c: 'single complex', z: 'double complex' };

const TYPES: Partial<Record<string, string>> = {
  bb: 'block bidiagonal', bd: 'bidiagonal', gb: 'general band',
  ge: 'general', gg: 'general pair', gt: 'general tridiagonal',
  hb: 'Hermitian band', he: 'Hermitian', hf: 'Hermitian, in rectangular full packed storage', hg: 'Hessenberg pair',
  hp: 'Hermitian packed', hs: 'Hessenberg', op: 'orthogonal packed', or: 'orthogonal', pb: 'positive definite band',
  pf: 'positive definite, in rectangular full packed storage', po: 'positive definite', pp: 'positive definite packed',
  ps: 'positive semidefinite', pt: 'positive definite tridiagonal', sb: 'symmetric band',
  sf: 'symmetric, in rectangular full packed storage', sp: 'symmetric packed', st: 'symmetric tridiagonal', sy: 'symmetric',
  tb: 'triangular band', tf: 'triangular, in rectangular full packed storage',
  tg: 'triangular pair', tp: 'triangular packed',
  tr: 'triangular', tz: 'trapezoidal', un: 'unitary', up: 'unitary packed',
};

const JOBS: Partial<Record<string, string>> = {
  sv: 'solve a system', svx: 'solve, with error bounds', svxx: 'solve, with extra-precise refinement', trf: 'factor',
  trs: 'solve with the factors', tri: 'invert', con: 'estimate the condition', rfs: 'refine a solution',
  rfsx: 'refine in extra precision', equ: 'equilibrate', equb: 'equilibrate by powers of the radix', ev: 'eigenvalues',
  evd: 'eigenvalues, by divide and conquer', evr: 'eigenvalues, by robust representations', evx: 'chosen eigenvalues',
  gv: 'generalized eigenvalues', es: 'the Schur form', svd: 'singular values', ls: 'least squares', lsx: 'least squares',
  qr: 'tall-skinny QR', lq: 'short-wide LQ', qrf: 'QR factorization', qpf: 'QR with pivoting', csd: 'the CS decomposition',
  csd2by1: 'the CS decomposition', trd: 'reduce to tridiagonal form', mv: 'multiply a vector', mm: 'multiply a matrix',
};

const VARIANTS: Partial<Record<string, string>> = {
  aa: 'by Aasen\'s method', aa_2stage: 'by Aasen\'s method in two stages',
  rk: 'with bounded pivoting', rook: 'with rook pivoting',
  3: 'with bounded pivoting', '2stage': 'in two stages',
};

/** What LAPACK's scheme of names makes of one; undefined if it does not follow that scheme. */
export function decoded(name: string): string | undefined {
  const [, letter = '', type = '', job = '', variant = ''] = /^([sdcz])([a-z]{2})([a-z0-9]+)(?:_(\w+))?$/.exec(name) ?? [];
  const own = (table: Partial<Record<string, string>>, key: string): string | undefined =>
    (Object.hasOwn(table, key) ? table[key] : undefined);
  if (type !== 'la' && !own(TYPES, type)) return undefined;
  const parts = [
    `${letter} = ${PRECISIONS[letter]} precision`, type === 'la' ? 'la = an auxiliary routine' : `${type} = ${TYPES[type]}`,
    own(JOBS, job) && `${job} = ${JOBS[job]}`, own(VARIANTS, variant) && `${variant} = ${VARIANTS[variant]}`,
  ];
  return parts.filter(Boolean).join('; ');
}

/** The insertions, deletions, changes and exchanges of neighbours that turn one word into the other. */
function distance(x: string, y: string): number {
  const table = [Array.from({ length: y.length + 1 }, (_, j) => j)];
  for (let i = 1; i <= x.length; i++) {
    const row = table[i] = [i], above = table[i - 1];
    for (let j = 1; j <= y.length; j++) {
      const exchanged = i > 1 && j > 1 && x[i - 1] === y[j - 2]
        && x[i - 2] === y[j - 1] ? table[i - 2][j - 2] + 1 : Infinity;
      row[j] = Math.min(above[j] + 1, row[j - 1] + 1, above[j - 1] + Number(x[i - 1] !== y[j - 1]), exchanged);
    }
  }
  return table[x.length][y.length];
}

/** Up to eight names that hold the wanted one; or else those that are nearest to it. */
export function nearNames(wanted: string, names: readonly string[]): string[] {
  const stem = wanted.replace(/^umfpack_(..(?=_)_)?/, '');
  const holding = names.filter((name) => name.toLowerCase().includes(stem));
  if (holding.length > 0) return holding.sort((x, y) => x.length - y.length || x.localeCompare(y, 'en')).slice(0, 8).sort();
  const plain = wanted.replace(/(?<!^umfpack.*)_.*/, '').slice(0, 40);
  const distances = names.map((name) => distance(plain, name.toLowerCase()));
  const least = Math.min(...distances);
  return least > 2 ? [] : names.filter((_, k) => distances[k] === least).sort().slice(0, 8);
}
