// The esbuild plugin that expands argument checks, scalar arithmetic and marked loops in place. None changes what a
// module does. See "What the build expands" in docs/architecture.md.
import { resolve } from 'node:path';
import { read } from '../files.mjs';
import { expandChecks } from './checks.mjs';
import { readMacros } from './macros.mjs';
import { expandScalars } from './scalars.mjs';

/** Every chain of checks in these layers is expanded. The other layers' calls are too long for it to matter. */
const HAS_SMALL_CALLS = /\/src\/(blas|lapack)\//;

const importAs = (name, path) => `import * as ${name} from ${JSON.stringify(resolve(path))};\n`;

export function inlineChecksAndScalars() {
  const macros = Object.fromEntries([...'sdcz'].map((precision) => [precision, readMacros(precision)]));
  const imports = importAs('$checks', 'src/core/check/quick.ts') + importAs('$complex', 'src/core/complex.ts');
  return {
    name: 'inline-checks-and-scalars',
    setup(build) {
      build.onLoad({ filter: /\.ts$/ }, ({ path }) => {
        let text = read(path);
        const precision = /\/([sdcz])-precision\.js'/.exec(text)?.[1];
        if (!precision) return undefined;
        if (HAS_SMALL_CALLS.test(path.replaceAll('\\', '/')) && /\bcheck\(/.test(text)) text = expandChecks(path, text, precision);
        return { contents: expandScalars(text, precision, macros[precision]) + imports, loader: 'ts' };
      });
    },
  };
}
