// The calls of the sweep. Options: any scalar argument by name; `definite`, a dominant diagonal in A, or in the array
// named; `band`, the half bandwidth; `keep`, the arrays that need no restoring.
const both = (real, complex, options) => [[real, options], [complex, options]];
const dz = (name, options) => both(`d${name}`, `z${name}`, options);
const definite = true;

export const GROUPS = {
  vectors: {
    orders: [8, 100, 10_000],
    calls: [
      ...both('ddot', 'zdotc', { keep: 'dx dy zx zy' }), ...dz('axpy', { keep: 'dx dy zx zy' }),
      ...dz('scal', { keep: 'dx zx', da: -1 }), ...both('dnrm2', 'dznrm2', { keep: 'x' }),
      ...both('idamax', 'izamax', { keep: 'dx zx' }),
      ...both('drot', 'zdrot', { keep: 'dx dy zx zy', c: 0.6, s: 0.8 }),
    ],
  },
  products: {
    orders: [4, 16, 64, 300],
    calls: [
      ...dz('gemv', { keep: 'a x' }), ...dz('gemv', { keep: 'a x', trans: 'T' }),
      ...both('dger', 'zgerc', { keep: 'a x y' }),
      ...both('dsymv', 'zhemv', { keep: 'a x' }), ...dz('trsv', { keep: 'a', definite }),
      ...dz('gemm', { keep: 'a b' }), ...dz('trsm', { keep: 'a', definite }), ...both('dsyrk', 'zherk', { keep: 'a' }),
    ],
  },
  solvers: {
    orders: [4, 16, 64, 300],
    calls: [
      ...dz('gesv'), ...dz('gesvx'), ...dz('posv', { definite }), ...dz('posvx', { definite }),
      ...dz('potri', { definite }), ...both('dsysv', 'zhesv'), ...both('dsysvx', 'zhesvx'),
      ...dz('trtri', { definite }), ...dz('geqrf'), ...dz('gelqf'), ...dz('geqp3'), ...dz('gels'), ...dz('gelsy'),
    ],
  },
  'packed and orthogonal': {
    orders: [16, 64, 300],
    calls: [...dz('ppsv', { definite }), ...both('dspsv', 'zhpsv'), ...dz('geqlf'), ...dz('gerqf'), ...dz('geqrt')],
  },
  spectra: {
    orders: [4, 16, 64, 500],
    calls: [
      ...both('dsyev', 'zheev'), ...both('dsyevd', 'zheevd'), ...both('dsyevr', 'zheevr'), ['dsyevd', { jobz: 'N' }],
      ['dsygvd', { definite: 'b' }], ...dz('gesvd'), ...dz('gesdd', { jobz: 'S' }), ['dgesdd', { jobz: 'N' }], ['dgelsd'],
      ...dz('geev'), ['dgees'], ['dggev'],
    ],
  },
  bands: {
    orders: [100, 100_000],
    calls: [
      ...dz('gtsv'), ...dz('gtsvx'), ['sgtsvx'], ['cgtsvx'], ...dz('ptsv'), ...dz('ptsvx'),
      ...dz('gbsv', { band: 2 }), ...dz('gbsv', { band: 10 }),
      ...dz('pbsv', { band: 2 }), ...dz('pbsv', { band: 10 }),
    ],
  },
  'wide bands': {
    orders: [5000],
    calls: [...dz('gbsv', { band: 40 }), ['dgbsv', { band: 200 }], ...dz('pbsv', { band: 40 }), ['dpbsv', { band: 200 }]],
  },
};
