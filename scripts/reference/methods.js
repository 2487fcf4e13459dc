// The steps of each driver. In a step, `?getrf` is that routine in the driver's precision, and `!sterf` in its real one.
import { driverKind, isComplex, isMixed, typeOf } from './kinds.js';

const FACTORS = {
  g: 'Factor A = P·L·U, with partial pivoting',
  p: 'Factor A by Cholesky\'s method, which fails unless A is positive definite',
  s: 'Factor A into triangles and a block diagonal D, with symmetric pivoting',
};

function system(name, stem, has) {
  const type = typeOf(name), rook = stem.endsWith('rook') ? '_rook' : '';
  const factor = type === 'pt' ? 'Factor A = L·D·Lᴴ, with a bidiagonal L' : FACTORS[type[0]] ?? FACTORS.s;
  const steps = [`${factor}: ?${type}trf${rook}.`, `Solve by substitution with the factors: ?${type}trs${rook}.`];
  if (isMixed(name)) {
    return [
      `Round A to single precision, and factor that: \`${name[1]}${type}trf\`.`,
      `Solve with those factors (\`${name[1]}${type}trs\`), and refine with residuals in double precision, up to 30 times.`,
      `If that fails, factor and solve in double precision: ?${type}trf, ?${type}trs.`,
    ];
  }
  if (!stem.endsWith('x')) return steps;
  const scaler = type[0] === 'g' ? type
    : `${isComplex(name) ? 'h' : 's'}${{ o: isComplex(name) ? 'e' : 'y' }[type[1]] ?? type[1]}`;
  return [
    ...has('equed') ? [`If \`fact\` is 'E', find scale factors (?${type}equ), and scale A and B if that is worth while (?laq${scaler}).`] : [],
    `Unless the factors are given, ${steps[0][0].toLowerCase()}${steps[0].slice(1)} Stop if a pivot is unusable.`,
    `Find \`rcond\` from the factors: ?${type}con.`, steps[1],
    `Refine X, and bound its errors: ?${type}rfs.${has('equed') ? ' Then undo the scaling of X.' : ''}`,
  ];
}

const FITS = {
  gels: [
    'Factor A = Q·R (?geqrf), or if it is wide, A = L·Q (?gelqf).', 'Apply Q or its adjoint: ?ormqr, ?ormlq.',
    'Solve with the triangle: ?trtrs.',
  ],
  gelst: [
    'Factor A = Q·R (?geqrt), or if it is wide, A = L·Q (?gelqt).', 'Apply Q or its adjoint: ?gemqrt, ?gemlqt.',
    'Solve with the triangle: ?trtrs.',
  ],
  gelsy: [
    'Factor A·P = Q·R, with column pivoting: ?geqp3.',
    'Take as the rank the order of the largest leading block of R that is well conditioned.',
    'Clear the rest of those rows from the right: ?tzrzf.',
    'Solve with the triangle, between the two unitary factors: ?ormqr, ?trsm, ?ormrz.',
  ],
  gelss: [
    'Reduce A to bidiagonal form: ?gebrd.', 'Find the singular values by the QR iteration: ?bdsqr.',
    'Divide by those above the threshold, and drop the others.',
  ],
  gelsd: [
    'Reduce A to bidiagonal form: ?gebrd.', 'Find the singular values by divide and conquer: !bdsdc.',
    'Divide by those above the threshold, and drop the others.',
  ],
  gglse: [
    'Factor B and A together: ?ggrqf.', 'Solve the constraints with the triangle of B: ?trtrs.',
    'Fit the other unknowns with the triangle of A, and transform back: ?ormrq.',
  ],
  ggglm: [
    'Factor A and B together: ?ggqrf.',
    'Find the shortest y with the triangle of B, and then x with that of A: ?trtrs.', 'Transform y back: ?ormrq.',
  ],
};

const TRIDIAGONAL = {
  '': 'Diagonalize T by the QR iteration: ?steqr, or without vectors !sterf.',
  'd': 'Diagonalize T by divide and conquer: ?stedc, or without vectors !sterf.',
  'x': 'Find the wanted eigenvalues of T by bisection (!stebz), and their vectors by inverse iteration (?stein).',
  'r': 'Find the wanted eigenpairs of T from relatively robust representations: ?stemr.',
};

function symmetric(name, stem) {
  const [, type, problem, variant, stages] = /^(..)([eg])v([dxr]?)(_2stage)?$/.exec(stem), storage = type[1];
  if (type === 'st') {
    return ['Scale the tridiagonal T, if its entries are very large or small: !lanst.', TRIDIAGONAL[variant]];
  }
  const cholesky = { p: '?pptrf', b: '?pbstf' }[storage] ?? '?potrf';
  const twoStages = storage === 'b' ? `?${isComplex(name) ? 'hetrd_hb2st' : 'sytrd_sb2st'}` : `?${type}trd_2stage`;
  const back = { p: '?opmtr', b: 'the product of the rotations' }[storage] ?? '?ormtr';
  return [
    ...problem === 'g' ? [`Factor B by Cholesky's method (${cholesky}), and make a standard problem with that factor (?${type}gst).`] : [],
    `Reduce the matrix to a real tridiagonal T${stages ? `, by way of a band: ${twoStages}` : `: ?${type}trd`}.`,
    stages ? `Find the eigenvalues of T: ${/[xr]/.test(variant) ? '!stebz or ' : ''}!sterf.` : TRIDIAGONAL[variant],
    ...stages ? [] : [`Transform the vectors back, with ${back}${problem === 'g' ? ' and the factor of B' : ''}.`],
  ];
}

function general(stem) {
  const isPencil = !/^gee/.test(stem), wantsVectors = stem.includes('ev');
  const isExpert = stem.endsWith('x'), t = isPencil ? 'g' : 'r';
  const last = wantsVectors ? `Find the eigenvectors of that form by substitution: ?t${t}evc.`
    : `If asked, move the selected eigenvalues to the top: ?t${t}sen.`;
  return [
    ...isPencil
      ? [
        'Isolate eigenvalues by exchanges: ?ggbal.', 'Make B triangular (?geqrf), and then A Hessenberg (?gghrd).',
        'Reach the generalized Schur form by the QZ iteration: ?hgeqz.',
      ]
      : [
        `${wantsVectors ? 'Balance A' : 'Isolate eigenvalues by exchanges'}: ?gebal.`,
        'Reduce it to Hessenberg form: ?gehrd.', 'Reach the Schur form by the QR iteration: ?hseqr.',
      ],
    ...stem === 'gegs' ? [] : [last],
    ...isExpert ? [`If asked, estimate the condition numbers: ?t${t}${wantsVectors ? 'sna' : 'syl'}.`] : [],
    `Undo the first step on the vectors: ?g${isPencil ? 'g' : 'e'}bak.`,
  ];
}

const byBidiagonal = (solver) => [
  'If A is far from square, go on with the triangle of ?geqrf or ?gelqf.',
  'Reduce it to a real bidiagonal matrix: ?gebrd.', solver,
  'Transform the vectors back: ?ormbr.',
];
const SINGULAR = {
  gesvd: byBidiagonal('Diagonalize that by the QR iteration: ?bdsqr.'),
  gesdd: byBidiagonal('Diagonalize that by divide and conquer: !bdsdc.'),
  gesvdx: byBidiagonal('Find the wanted values and their vectors: !bdsvdx.'),
  gesvdq: [
    'If asked, sort the rows by size.', 'Factor A·P = Q·R, with column pivoting: ?geqp3.',
    'Decompose R (?gesvd), and transform the vectors back (?ormqr).',
  ],
  gesvj: [
    'Rotate each pair of columns so that they are orthogonal, as ?rot does, and repeat until all are.',
    'The lengths of the columns are then the singular values: sort them.',
  ],
  gejsv: [
    'Factor A·P = Q·R, with column pivoting (?geqp3), and factor the adjoint of R again (?geqrf).',
    'Decompose that triangle by Jacobi rotations: ?gesvj.', 'Transform the vectors back: ?ormqr.',
  ],
  ggsvd3: [
    'Reveal the ranks, and make A and B triangular: ?ggsvp3.', 'Make their rows parallel by Jacobi rotations: ?tgsja.',
  ],
};

const ORDER = 'Order the columns (`get_perm_c`), and arrange them by their elimination tree (`sp_preorder`).';
const EQUILIBRATE = 'If asked, scale the rows and columns: ?gsequ, ?laqgs.';
const SPARSE = {
  gssv: [ORDER, 'Factor Pr·A·Pc = L·U, by supernodes: ?gstrf.', 'Solve with the factors: ?gstrs.'],
  gssvx: [
    EQUILIBRATE, ORDER, 'Unless the factors are given, factor: ?gstrf.', 'If asked, estimate the condition: ?gscon.',
    'Solve (?gstrs), and if asked refine (?gsrfs).',
  ],
  gsisx: [
    'If asked, bring large entries to the diagonal, and scale.', ORDER, 'Factor, and drop small entries: ?gsitrf.',
    'Solve with the incomplete factors: ?gstrs.',
  ],
};

/** A driver's steps, with the names of routines in backticks; nothing for another routine. */
export function methodOf({ name, parameters }) {
  const stem = name.slice(1), has = (wanted) => parameters.some((parameter) => parameter.name === wanted);
  const steps = {
    system: () => system(name, stem, has), fit: () => FITS[stem] ?? FITS.gels, symmetric: () => symmetric(name, stem),
    general: () => general(stem), singular: () => SINGULAR[stem],
  }[driverKind(name)]?.() ?? SPARSE[stem.replace('_64', '')];
  const real = { c: 's', z: 'd' }[name[0]] ?? name[0];
  const spelled = (mark, other) => (mark === '!' ? real + other
    : name[0] + (isComplex(name) ? other.replace(/^or/, 'un').replace(/^op/, 'up') : other));
  return steps?.map((step) => step.replace(/([?!])(\w+)/g, (_, mark, other) => `\`${spelled(mark, other)}\``)
    .replace('Lᴴ', isComplex(name) ? '$&' : 'Lᵀ'));
}
