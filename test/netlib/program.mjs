// Prepares one of Netlib's test programs to run inside Node, with the library in place of the native routines.
import { execFileSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { basename, join, resolve } from 'node:path';

export const DEBIAN = '/usr/lib/x86_64-linux-gnu';
/** The LAPACK programs judge results with these and with BLAS, so they stay native. */
const JUDGES = /^(.la(?!t[rbp]s3?$).*|.isnan|.bdsqr|.gebd2|[cz](rot|symv|spmv|syr|spr)|i.*)$/;
/** The eigenvalue programs test these, so there they are the library's. */
const TESTED_WITH_EIGENVALUES = /^.(bdsqr|gebd2|laln2|lasy2|lanv2|laexc|laqtr)$/;
const SERVICES = /^(lsamen?|xerbla.*|second|dsecnd)$/;

const symbols = (file, option) => execFileSync('nm', ['-D', option, file], { encoding: 'utf8' }).match(/\w+(?=_$)/gm);

function stub({ name, args, result }, id) {
  if (!args) return `asm(".text; .globl ${name}_; .type ${name}_, @function; ${name}_: incq calls+${8 * id}(%rip); jmp *native+${8 * id}(%rip)");`;
  const names = [...args, ...args.filter(({ type }) => type === 'text')].map((_, i) => `a${i}`); // string lengths come last
  const type = { Int32Array: 'int', Float32Array: 'float', Float64Array: 'double' }[result?.type] ?? 'void';
  const value = !result ? '' : result.complex ? 'CMPLX(slots[0], slots[1])' : 'slots[0]';
  return `${type}${result?.complex ? ' complex' : ''} ${name}_(${names.map((a) => `uintptr_t ${a}`)}) {
    call_library(${id}, ${names.length}, (uintptr_t[]){${names}}); return ${value}; }`;
}

/** Copies an executable without its position-independent-executable flag, so that dlopen takes it. Returns main's offset. */
function copyAsLibrary(source, target) {
  const elf = readFileSync(source);
  elf[elf.indexOf(Buffer.from('fbffff6f00000000', 'hex')) + 11] &= ~0x08; // DF_1_PIE, in DT_FLAGS_1
  writeFileSync(target, elf);
  const lea = elf.indexOf(Buffer.from('488d3d', 'hex'), Number(elf.readBigUInt64LE(24))); // _start loads the address of main
  return lea + 7 + elf.readInt32LE(lea + 3);
}

/** Builds what dispatch.mjs needs in the folder `scratch`, and returns the path of its description. */
export function prepare(layer, programName, signatures, scratch) {
  const source = `${DEBIAN}/${layer}/${programName}`, ofLayer = new Set(symbols(`${DEBIAN}/${layer}/lib${layer}.so.3`, '--defined-only'));
  const isJudge = (name) => layer !== 'blas' && JUDGES.test(name) && !(programName.startsWith('xeig') && TESTED_WITH_EIGENVALUES.test(name));
  const routines = symbols(source, '-u').filter((name) => ofLayer.has(name) && !SERVICES.test(name) && !isJudge(name))
    .map((name) => signatures.get(name) ?? { name });
  const [addon, program, job] = ['node', 'so', 'json'].map((extension) => join(scratch, `${basename(source)}.${extension}`));
  const code = [readFileSync(new URL('host.c', import.meta.url)), `const char *const names[] = {${routines.map(({ name }) => `"${name}"`)}, 0};`];
  const headers = [resolve(process.execPath, '../../include/node'), '/usr/include/node'].flatMap((folder) => ['-I', folder]);
  execFileSync('cc', ['-shared', '-fPIC', '-w', ...headers, '-xc', '-', '-o', addon], { input: [...code, ...routines.map(stub)].join('\n') });
  writeFileSync(job, JSON.stringify({ addon, program, main: copyAsLibrary(source, program), routines, tunable: layer === 'lapack' }));
  return job;
}
