import fc from 'fast-check';
import { setBackend, setXerbla, xlaenv } from 'lapack-ts';
import { afterEach } from 'vitest';

fc.configureGlobal({ seed: 20261220, numRuns: 40 });

afterEach(() => {
  setBackend('auto');
  setXerbla(null);
  for (const ispec of [1, 2, 3]) xlaenv(ispec, -1);
});
