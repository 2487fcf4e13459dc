// Calls Debian's reference LAPACK (liblapack3, libblas3), and records what it does.
import koffi from 'koffi';
import { recordCase } from 'lapack-ts/conformance';
import { makeCase, output } from './arguments.mjs';
import { describe } from './precision.mjs';

const FOLDER = '/usr/lib/x86_64-linux-gnu';
const GUARDS = 4;
const RESULT_TYPES = { float32: ['float', Float32Array], float64: ['double', Float64Array], int: ['int', Int32Array] };
let library;

/**
 * Full paths, because the default may be OpenBLAS. BLAS goes first and is global, so that LAPACK finds both its routines
 * and its xerbla, which prints and returns where LAPACK's own would end the process.
 */
function referenceLapack() {
  library ??= { blas: koffi.load(`${FOLDER}/blas/libblas.so.3`, { global: true }), lapack: koffi.load(`${FOLDER}/lapack/liblapack.so.3`) };
  return library.lapack;
}

export function lapackSource() {
  const version = [0, 0, 0].map(() => new Int32Array(1));
  referenceLapack().func('ilaver_', 'void', version.map(() => 'void *'))(...version);
  return `reference LAPACK ${version.join('.')}`;
}

/** Fortran takes every argument by address, and then the length of each text. */
export function callFortran({ routine, arguments: slots }) {
  const result = slots.find((slot) => slot.direction === 'return'), passed = slots.filter((slot) => slot !== result);
  const memory = passed.map(({ data, shape, type }) => {
    if (type === 'text') return Buffer.from(data, 'latin1');
    return shape.kind === 'scalar' ? data : data.subarray(GUARDS * (type.startsWith('complex') ? 2 : 1));
  });
  const lengths = passed.filter((slot) => slot.type === 'text').map((slot) => slot.data.length);
  const [resultType, Result] = RESULT_TYPES[result?.type] ?? ['void'];
  const parameters = [...memory.map(() => 'void *'), ...lengths.map(() => 'size_t')];
  const value = referenceLapack().func(`${routine}_`, resultType, parameters)(...memory, ...lengths);
  passed.forEach((slot, k) => { if (slot.type === 'text') slot.data = memory[k].toString('latin1'); });
  if (result) result.data = Result.of(value);
  return { status: 'done', arguments: slots };
}

/** Stands for the leading dimension of the matrix before it. */
export const LD = Symbol('leading dimension');
export const INFO = output('int');

/** Workspace whose first element is a result, such as the pivot growth. */
export const firstIsOutput = (workspace) => ({ ...workspace, direction: 'out', keepsFirstOnly: true });

/** Gives the matrices of a call different paddings, so that one leading dimension cannot stand in for another. */
function withLeadingDimensions(args) {
  const laidOut = { ...args }, names = Object.keys(args).filter((name) => args[name] !== undefined);
  names.filter((name) => args[name] === LD).forEach((ld, k) => {
    const name = names[names.indexOf(ld) - 1], { shape } = args[name];
    laidOut[ld] = Math.max(1, shape.rows + [1, 2, 0, 3][k % 4]);
    laidOut[name] = { ...args[name], shape: { ...shape, ld: laidOut[ld] } };
  });
  return laidOut;
}

/**
 * Makes a function `(p, title, inputs, overrides)` that calls a routine and gives the case.
 *
 * @param name - The routine without its precision letter, or a function from the precision to the whole name.
 * @param argumentsFor - From the precision and the inputs to the arguments, in order.
 */
export function routine(name, argumentsFor) {
  return (p, title, inputs, overrides = {}) => {
    const args = { ...withLeadingDimensions(argumentsFor(p, inputs)), ...overrides };
    const vector = recordCase(makeCase(typeof name === 'string' ? p.letter + name : name(p), p.letter, title, args), callFortran);
    for (const argument of vector.arguments) if (argument.keepsFirstOnly) argument.exit = argument.exit.fill('?', 1);
    return vector;
  };
}

/** One case for each entry of `illegal`, in which that value replaces the argument of that name. */
export function illegalCases(call, p, inputs, illegal) {
  return Object.entries(illegal).map(([name, value]) => {
    const vector = call(p, `illegal ${typeof value === 'object' ? name : describe({ [name]: value })}`, inputs, { [name]: value });
    const info = vector.arguments.find((argument) => argument.name === 'info').exit[0].re;
    if (vector.arguments[-info - 1]?.name !== name) throw new Error(`${vector.routine}: the reference gives INFO = ${info} for an illegal ${name}`);
    return vector;
  });
}
