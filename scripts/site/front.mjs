// Writes the site's front door: the tables of the guide to the drivers.
import { read, write } from '../build/files.mjs';

const [, tables] = /^# .*\n\n([^]*?)^## How accurate/m.exec(read('docs/guides/choosing.md'));
write('docs/derived/front.md', `# What problem do you have?

lapack-ts is LAPACK, SuperLU and UMFPACK in TypeScript. Each driver below leads to its method, its arguments and an example that
runs. If you only want the answer, {@link lapack-ts/matrix!mldivide mldivide}, {@link lapack-ts/matrix!eig eig} and
{@link lapack-ts/matrix!svd svd} choose for you. To install it, see the [overview](../../README.md).

${tables}`);
