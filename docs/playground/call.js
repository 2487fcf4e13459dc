// Calls a driver, and records each argument before and after.
import * as library from 'lapack-ts';
import { argumentsOf, cellsOf } from '../../scripts/reference/arguments.js';

/** What an array holds before a routine has written it. */
const UNSET_INTEGER = -(2 ** 31);
const FACTORS = ['a', 'ab', 'ap', 'af', 'afb', 'afp', 'dlf', 'df', 'duf', 'du2', 'ef', 'ipiv', 'equed', 'r', 'c', 's'];

function valueOf(argument) {
  const { Type, scalar, callback, extentOf } = argument;
  if (Type) return globalThis[Type].from(cellsOf(argument, Type === 'Int32Array' ? UNSET_INTEGER : NaN));
  if (callback) return new Function(`return ${callback}`)();
  return extentOf ? -1 : scalar ?? library.ref(argument.ref || NaN);
}

const call = (name, list) => library[name](...list.map(({ value }) => value));

/** Gives each argument its `value`, and each workspace the size that a query finds. */
function prepare(name, described) {
  const list = described.map((argument) => ({ ...argument, value: valueOf(argument) }));
  const extents = list.filter(({ extentOf }) => extentOf);
  if (extents.length > 0 && call(name, list) < 0) extents.forEach((extent) => { extent.value = 1; });
  for (const extent of extents) {
    const work = list.find((each) => each.name === extent.extentOf);
    work.rows = extent.value = Math.max(1, work.value[0] || 0);
    work.value = valueOf(work);
  }
  return list;
}

/**
 * An argument as rows of cells, with a vector as one row. A cell is one or two numbers, or a text; or undefined, if
 * unset.
 */
function snapshot({ value, rows, columns, width, callback }, isMatrix) {
  const cell = (parts) => (parts.every((x) => x === UNSET_INTEGER || Number.isNaN(x)) ? undefined : parts);
  if (callback) return [[[{ code: callback }]]];
  if (!ArrayBuffer.isView(value)) return [[cell([value.value ?? value])]];
  const [height, length] = isMatrix ? [rows, columns] : [1, rows * columns];
  return Array.from({ length: height }, (_, i) => Array.from({ length }, (__, j) => {
    const start = (i + j * height) * width;
    return cell([...value.subarray(start, start + width)]);
  }));
}

/** For FACT = 'F': takes the factors, and any scaling, from an earlier call. */
function withFactors(contract, described, flags, A, B) {
  const fact = described.some(({ name }) => name === 'equed') ? 'E' : 'N';
  const earlier = prepare(contract.name, argumentsOf(contract, { ...flags, fact }, A, B));
  const info = call(contract.name, earlier);
  if (info > 0 && info <= A.rows) {
    throw new Error(`FACT = 'F' needs the factors of an earlier call, but that call gave INFO = ${info}.`);
  }
  return described.map((argument, k) => {
    const { name, Type, rows, width } = argument, { value } = earlier[k];
    const at = (i, j, start = width * (i + j * rows)) =>
      (Number.isNaN(value[start]) ? undefined : { re: value[start], im: value[start + 1] });
    return !FACTORS.includes(name) ? argument : Type ? { ...argument, at } : { ...argument, ref: value.value };
  });
}

/** Returns INFO; the arguments as they were described; and each with its contents before and after. */
export function traceCall(contract, flags, A, B) {
  const plain = argumentsOf(contract, flags, A, B);
  const described = flags.fact === 'F' ? withFactors(contract, plain, flags, A, B) : plain;
  const list = prepare(contract.name, described);
  const snapshots = () => list.map((argument, k) => snapshot(argument, list[k + 1]?.name.startsWith('ld')));
  const before = snapshots(), info = call(contract.name, list), after = snapshots();
  return { info, described, args: list.map((_, k) => ({ ...contract.parameters[k], before: before[k], after: after[k] })) };
}
