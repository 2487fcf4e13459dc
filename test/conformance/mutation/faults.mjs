// Kinds of fault that a port may have. Each has `fits`, which looks at a routine's cases, and `run`, which makes a call
// wrongly.
// `run` gets the call's Memory, and `right`, which does what the library does and returns the Memory afterwards.
import { resultsOf } from './memory.mjs';
import { pivotWithoutAbs, withoutRefinement } from './wrong-algorithms.mjs';

const fault = (name, fits, run) => ({ name, fits, run });
const has = (...names) => (routine) => names.every((name) => routine.rows[name]);
const reads = (name) => (routine) => routine.rows[name]?.direction === 'in';
const writes = (...names) => (routine) => names.every((name) => /out|return/.test(routine.rows[name]?.direction));
const named = (pattern) => (routine) => pattern.test(routine.name);
const all = (...tests) => (routine) => tests.every((test) => test(routine));
const isComplex = (routine) => /[cz]/.test(routine.precision);
const hasResults = (routine) => resultsOf(routine.cases[0]).length > 0;
const hasExactResults = all(hasResults, named(/^(?!...con)/));
const isSized = (routine) => reads('n')(routine) || reads('m')(routine);
const anyRow = (test) => (routine) => routine.cases.some((vector) => vector.arguments.some(test));
const anyInfo = (test) => anyRow(({ name, exit }) => name === 'info' && test(exit[0].re));

/** The routine works on changed arguments, which the caller does not see. */
const misreading = (change) => (memory, right) => {
  const original = memory.copy();
  change(memory);
  const changed = original.call.arguments.filter(({ name, shape, data }) =>
    shape.kind === 'scalar' && String(data) !== String(memory.slots[name].data));
  const after = right(memory);
  for (const { name, data } of changed) after.slots[name].data = data;
  return after;
};

/** The results of a legal call are changed. */
const spoiling = (change) => (memory, right) => {
  const before = memory.copy(), after = right(memory);
  if (!(after.get('info') < 0) && before.get('lwork') !== -1) change(after, before);
  return after;
};

const eachResult = (change) => spoiling((memory) => resultsOf(memory.call).forEach((name) => change(memory, name)));

const changingInfo = (change) => (memory, right) => {
  const after = right(memory);
  after.set('info', change(after.get('info'), after));
  return after;
};

/** The routine returns at once, with an error if it has INFO. */
const refusing = (condition) => (memory, right) => {
  if (!condition(memory)) return right(memory);
  if (!memory.slots.info) throw new Error('refused');
  memory.set('info', -1);
  return memory;
};

/** The library's documentation, not the cases, says whether a flag can have a value. */
function takenAs(name, from, to, ...tests) {
  return fault(`${name} = ${from} taken as ${to}`,
    all(reads(name), (routine) => routine.allows(name, from) && routine.allows(name, to), ...tests),
    misreading((memory) => memory.get(name) === from && memory.set(name, to)));
}

const eachScalar = (pattern, change) => misreading((memory) => memory.call.arguments.forEach(({ name }, k, slots) =>
  pattern.test(name) && memory.set(name, change(memory.get(name), slots[k - 1]))));

const FLAGS = [
  takenAs('uplo', 'L', 'U'), takenAs('diag', 'U', 'N'), takenAs('diag', 'N', 'U'), takenAs('side', 'R', 'L'),
  takenAs('trans', 'T', 'N'), takenAs('trans', 'C', 'N'),
  takenAs('trans', 'C', 'T', isComplex), takenAs('trans', 'T', 'C', isComplex),
  takenAs('transa', 'C', 'T', isComplex), takenAs('transb', 'T', 'N'),
  takenAs('norm', 'I', '1', named(/^.(..con|lan[gt].|lanhs)$/)),
  takenAs('norm', 'O', 'M'), takenAs('norm', 'E', '1'), takenAs('jobz', 'V', 'N'),
  takenAs('range', 'V', 'A'), takenAs('range', 'I', 'A'),
  takenAs('compz', 'V', 'I'), takenAs('fact', 'E', 'N'), takenAs('fact', 'F', 'N'),
  takenAs('sort', 'S', 'N'), takenAs('direct', 'B', 'F'),
  takenAs('itype', 3, 2, named(/gv/)), takenAs('isgn', -1, 1),
  takenAs('options.Trans', 2, 1, isComplex), takenAs('sys', 1, 2, isComplex),
  fault('lower-case flags refused', anyRow(({ type, direction }) => type === 'text' && direction === 'in'),
    refusing((memory) => memory.call.arguments.some(({ data }) => typeof data === 'string' && /^[a-z]/.test(data)))),
];

const SIZES = [
  fault('failure at n = 0', reads('n'), refusing((memory) => memory.get('n') === 0)),
  fault('failure at n = 1', reads('n'), refusing((memory) => memory.get('n') === 1)),
  fault('failure without right-hand sides', reads('nrhs'), refusing((memory) => memory.get('nrhs') === 0)),
  fault('NaN above order 8', all(isSized, hasResults),
    eachResult((memory, name) => memory.order > 8 && memory.scale(name, NaN))),
  fault('rows past the 64th wrong', all(isSized, anyRow(({ name, direction, type, shape }) =>
    /out/.test(direction) && !/work/.test(name) && /^(float|complex)/.test(type) && shape.rows > 64)),
  eachResult((memory, name) => memory.map(name, (x, i) => (i >= 64 ? [x[0] + 0.25, x[1]] : x)))),
  fault('garbage in the third right-hand side', reads('nrhs'), spoiling((memory) => {
    const name = memory.slots.x?.direction.includes('out') ? 'x' : memory.slots.b.direction === 'in' ? 'berr' : 'b';
    memory.map(name, (x, i, j) => ((name === 'berr' ? i : j) === 2 ? [0.5 + i, 0] : x));
  })),
  fault('leading dimensions ignored', anyRow(({ name }) => /^ld(?!work)/.test(name)),
    eachScalar(/^ld/, (ld, array) => Math.min(ld, array.shape.rows || 1))),
  fault('increments ignored', anyRow(({ name }) => /^inc/.test(name)), eachScalar(/^inc/, Math.sign)),
  fault('negative increments taken as positive', has('incx', 'incy'), eachScalar(/^inc/, Math.abs)),
  fault('kl and ku exchanged', all(has('kl', 'ku')),
    misreading(({ slots: { kl, ku } }) => { [kl.data, ku.data] = [ku.data, kl.data]; })),
  fault('alpha taken as 1', reads('alpha'), eachScalar(/^alpha$/, () => 1)),
  fault('beta taken as 1', reads('beta'), eachScalar(/^beta$/, () => 1)),
  fault('alpha = 0 returns without scaling by beta', all(reads('alpha'), reads('beta'), named(/^.(?!laset)/)),
    misreading((memory) => memory.get('alpha') === 0 && memory.set('beta', 1))),
  fault('beta = 0 multiplies', all(reads('alpha'), reads('beta'), named(/^.(?!la)/)), spoiling((memory, before) => {
    const [name] = resultsOf(memory.call);
    if (memory.get('beta') === 0) memory.map(name, (x, i, j) => [x[0] + 0 * before.at(name, i, j)[0], x[1]]);
  })),
];

const INFO = [
  fault('the wrong sign of INFO', anyInfo((info) => info !== 0), changingInfo((info) => -info)),
  fault('INFO not set on success', writes('info'), (memory, right) =>
    ((old) => changingInfo((info) => info || old))(memory.get('info'))(memory, right)),
  fault('a positive INFO counts from 0', named(/^.([gpsh].(trf2?|tf2|sv|svx)(_rook)?|t.tr[is])$/),
    changingInfo((info) => info - Number(info > 0))),
  fault('an illegal leading dimension passes', all(anyInfo((info) => info < 0), anyRow(({ name }) => /^ld/.test(name))),
    changingInfo((info, { call }) => (call.arguments[-info - 1]?.name.startsWith('ld') ? 0 : info))),
  fault('a workspace query answers 0', has('lwork'), (memory, right) => {
    const after = right(memory);
    if (after.get('lwork') === -1) after.put('work', 0, 0, [0, 0]);
    return after;
  }),
];

const rcondTimes = (factor) =>
  fault(`RCOND times ${factor}`, writes('rcond'), spoiling((memory) => memory.scale('rcond', factor)));
const ACCURACY = [
  rcondTimes(25), rcondTimes(10), rcondTimes(0.1),
  fault('FERR and BERR swapped', writes('ferr', 'berr'),
    spoiling(({ slots: { ferr, berr } }) => { [ferr.data, berr.data] = [berr.data, ferr.data]; })),
  fault('FERR is 0', writes('ferr'), spoiling((memory) => memory.scale('ferr', 0))),
  fault('FERR times 1000', writes('ferr'), spoiling((memory) => memory.scale('ferr', 1000))),
  fault('refinement leaves x as it is', named(/^.[^t].rfs$/),
    spoiling((memory, before) => { memory.slots.x.data = before.slots.x.data; })),
  fault('an expert driver skips refinement', named(/^.(?!gs)..svx$/), withoutRefinement),
  fault('a pivot search without abs', named(/^.ge(trf2?|tf2|sv)$/), pivotWithoutAbs),
  fault('single precision in a double routine', all(hasExactResults, (routine) => /[dz]/.test(routine.precision)),
    eachResult((memory, name) => memory.map(name, (x) => x.map(Math.fround)))),
  fault('results off by 1%', hasExactResults, eachResult((memory, name) => memory.scale(name, 1.01))),
  fault('conjugated results',
    anyRow(({ name, type, direction }) => /complex/.test(type) && /out|return/.test(direction) && !/work/.test(name)),
    eachResult((memory, name) => memory.map(name, ([re, im]) => [re, -im]))),
  fault('pivots count from 0', writes('ipiv'), spoiling((memory) => memory.map('ipiv', ([k]) => [k - Math.sign(k)]))),
  fault('an index counts from 0', named(/^i.a?max1?$/), spoiling((memory) => memory.set('value', memory.get('value') - 1))),
];

const vectorsIn = ({ slots }) => ['z', 'vr', 'vs', 'u', 'a'].find((name) => /out/.test(slots[name]?.direction));
const isSpectral = named(/^.(..[eg]v[dxr]?|gees|gesvd|gesdd|ste(qr|dc|mr|gr|in)|t[rg]evc3?)$/);
const reversing = (name) => spoiling((memory) => {
  const count = memory.slots.m?.direction === 'out' ? memory.get('m') : memory.slots[name].shape.rows;
  memory.map(name, (x, i, _, before) => (i < count ? before(count - 1 - i, 0) : x));
});
const SPECTRA = [
  fault('eigenvalues fall', all(writes('w'), named(/^.[sh]/), (routine) => !/hse/.test(routine.name)), reversing('w')),
  fault('singular values rise', all(writes('s'), named(/^.ge(s[vd]d|ls[sd])/)), reversing('s')),
  fault('vectors not scaled', isSpectral, spoiling((memory) => memory.scale(vectorsIn(memory), 1.1))),
  fault('two vectors exchanged', isSpectral, spoiling((memory) => {
    const name = vectorsIn(memory);
    if (memory.slots[name].shape.columns > 1) memory.map(name, (x, i, j, before) => (j < 2 ? before(i, 1 - j) : x));
  })),
  fault('left eigenvectors are the right ones', writes('vl', 'vr'), spoiling((memory) => {
    if (memory.slots.vr.shape.rows > 0) memory.map('vl', (_, i, j) => memory.at('vr', i, j));
  })),
];

/** Writes to the first argument that passes a test, at the row that `rowOf` gives. */
const poking = (name, test, rowOf) => fault(name, anyRow(test), spoiling((memory) => {
  const slot = memory.call.arguments.find(test);
  if (slot) memory.put(slot.name, rowOf(slot.shape), 0, [memory.at(slot.name, rowOf(slot.shape))[0] === 0 ? 1 : 0, 0]);
}));
const MEMORY = [
  poking('a write past the workspace', ({ direction, shape }) =>
    direction === 'work' && shape.kind === 'vector', ({ rows }) => rows),
  poking('a write to padding', ({ direction, shape }) =>
    /out/.test(direction) && shape.ld > shape.rows && shape.columns > 1, ({ rows }) => rows),
  poking('a write to an input', ({ direction, shape }) =>
    direction === 'in' && shape.kind !== 'scalar' && shape.rows * shape.columns > 0, () => 0),
  fault('the other triangle cleared', all(reads('uplo'), writes('a'), has('lda'), named(/^.(?!un|or|..[eg]v|laset|tpt)/)),
    spoiling((memory) => memory.get('uplo') === 'U' && memory.get('n') > 1 && memory.put('a', 1, 0, [0, 0]))),
];

export const FAULTS = [...FLAGS, ...SIZES, ...INFO, ...ACCURACY, ...SPECTRA, ...MEMORY];
