// The esbuild plugin that expands argument checks, scalar arithmetic and marked loops in place. None changes what a
// module does. See "What the build expands" in docs/architecture.md.
import { basename, resolve } from 'node:path';
import { read } from '../files.mjs';
import { expandChecks } from './checks.mjs';
import { readMacros } from './macros.mjs';
import { expandScalars } from './scalars.mjs';

/** The chains of checks in these layers are expanded. The other layers' calls are too long for it to matter. */
const HAS_SMALL_CALLS = /\/src\/(blas|lapack)\//;

/** These are seldom called in a loop, and their long chains would slow the import of the library. */
const SELDOM = [
  /([eg]vx|esx|_2stage|_rook|_..2[sh][bt]|equ|(tb|tp|[sh]p|pp|pb|gb)rfs|(tb|tp|[sh]p|pp)con)$/,
  /^.(tg|gg(?!ev$)|gegs|hgeqz|bds|gbbrd|gejsv|gesvj|gesvd[qx]|tp.?[lq][qr]|[sh][bp][eg][vs]|[sh]btrd)/,
  /^.(trs(na|en|yl)|tre[vx]c|hse|lahqr|[sp]te[bgimdq]|geb[rda]|geh|gem(qr|lq)|gels[st]|getsls|tzrzf|pst)/,
  /^.(lat[bpz]|latrs3|laq|lagtm|(sy|he)tr[si]2|(or|un)[gm](br|hr|rz|tr))/,
];

const importAs = (name, path) => `import * as ${name} from ${JSON.stringify(resolve(path))};\n`;

export function inlineChecksAndScalars() {
  const macros = Object.fromEntries([...'sdcz'].map((precision) => [precision, readMacros(precision)]));
  const imports = importAs('$checks', 'src/core/check/quick.ts') + importAs('$complex', 'src/core/complex.ts');
  const expanded = new Map();
  const expand = (path) => {
    let text = read(path);
    const precision = /\/([sdcz])-precision\.js'/.exec(text)?.[1];
    if (!precision) return undefined;
    const isSeldom = SELDOM.some((pattern) => pattern.test(basename(path, '.ts')));
    const isHot = HAS_SMALL_CALLS.test(path.replaceAll('\\', '/')) && !isSeldom;
    if (isHot && /\bcheck\(/.test(text)) text = expandChecks(path, text, precision);
    return { contents: expandScalars(text, precision, macros[precision]) + imports, loader: 'ts' };
  };
  return {
    name: 'inline-checks-and-scalars',
    setup(build) {
      build.onLoad({ filter: /\.ts$/ }, ({ path }) => {
        if (!expanded.has(path)) expanded.set(path, expand(path));
        return expanded.get(path);
      });
    },
  };
}
