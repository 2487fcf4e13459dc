// Every BLAS and LAPACK routine, with the name, type and documentation of each argument.
import { readFileSync } from 'node:fs';

const read = (path) => readFileSync(new URL(`../../${path}`, import.meta.url), 'utf8');

export const contracts = JSON.parse(read('dist/contracts.json'));

export const routines = [...read('interface.txt').matchAll(/^function (i?[sdcz]\w+)\((.*)\): /gm)]
  .filter(([, name]) => contracts[name] && !/SuperLU|Ordering|UMFPACK/.test(contracts[name].category))
  .map(([, name, list]) => ({
    name,
    args: list.replace(/\([^()]*\)(?= =>)/g, '()').split(/, (?=\w+\??:)/).map((argument, i) => ({ ...contracts[name].parameters[i], type: argument.split(/\??: /)[1] })),
  }));
