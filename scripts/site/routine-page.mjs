// What a routine's page has besides its doc comment. It stays out of the comment, and so out of the search index.
import { read } from '../build/files.mjs';
import { driverKind } from '../reference/kinds.js';

export const CONTRACTS = JSON.parse(read('dist/contracts.json'));

/** By category and name: the title of the guide, and its page. */
const GUIDES = [
  [/SuperLU/, 'SuperLU', 'Manual_SuperLU'], [/UMFPACK/, 'UMFPACK', 'Manual_UMFPACK'],
  [/Ordering/, 'Orderings', 'Manual_Orderings'],
  [/(svx|rfs|con)$/, 'Error bounds', 'Guides_What_RCOND,_FERR,_BERR_and_pivot_growth_say'],
  [/Eigen|Schur|Singular|Hessenberg|Bidiagonal|Least/, 'Choosing a driver', 'Guides_Choosing_a_driver'],
  [/band|packed|ridiagonal/, 'Storage schemes', 'Guides_Storage_schemes'],
  [/BLAS|Auxiliary|Random|Small/, 'Calling convention', 'Manual_Calling_convention'],
  [/./, 'Dense routines', 'Manual_Dense,_packed,_band_and_tridiagonal_routines'],
];

export const escaped = (text) => text.replace(/[&<>]/g, (letter) => `&#${letter.charCodeAt(0)};`);
export const moduleOf = (name) => (CONTRACTS[name].source.startsWith('src/io/') ? 'lapack-ts/io' : 'lapack-ts');
export const pageOf = (name) => `functions/${moduleOf(name).replace('/', '_')}.${name}.html`;
const linkTo = (name, text = name, root = '../') => `<a href="${root}${pageOf(name)}">${text}</a>`;
const withLinks = (text) => escaped(text)
  .replace(/`(\w+)`/g, (_, name) => `<code>${Object.hasOwn(CONTRACTS, name) ? linkTo(name) : name}</code>`);

function linksOf({ name, category, source, namesakes, example }) {
  const [, title, page] = GUIDES.find(([pattern]) => pattern.test(`${category} ${name}`));
  const state = driverKind(name) ? `?driver=${name.slice(1)}&amp;precision=${name[0]}`
    : /SuperLU|UMFPACK|Ordering/.test(category) ? '#sparse' : '';
  return [
    namesakes.length > 0 && `Other precisions: ${namesakes.map((other) => linkTo(other)).join(', ')}`,
    example && '<a href="#example">Example</a>', `Guide: <a href="../documents/${page}.html">${title}</a>`,
    `<a href="../${source}.html">Source</a>`, `<a href="../playground/index.html${state}">Playground</a>`,
  ].filter(Boolean).join(' · ');
}

/** The links go under the title, the method before the parameters, and the example at the end. */
export function withExtras(html, contract) {
  const { method, example } = contract, heading = (title) => `<h4 id="${title.toLowerCase()}">${title}</h4>`;
  const steps = method ? `${heading('Method')}<ol>${method.map((step) => `<li>${withLinks(step)}</li>`).join('')}</ol>`
    : '';
  const program = example ? `<section class="tsd-panel routine-example">${heading('Example')}
<pre><code>${escaped(example.code)}</code><button type="button">Copy</button></pre>It prints:<pre>${escaped(example.output)}</pre></section>` : '';
  return html.replace('<section class="tsd-panel">', (start) => `<p class="routine-links">${linksOf(contract)}</p>${start}`)
    .replace('<div class="tsd-parameters">', (start) => steps + start)
    .replace(/<\/div>\s*<div class="col-sidebar">/, (end) => program + end);
}

/** In the manual, a name such as `gesv` leads to the routine in double precision. */
export function withDriverLinks(html, root) {
  return html.replace(/(?<!<a [^>]*>|<pre>)<code>(\w{4,})<\/code>/g, (code, word) => {
    const name = [word, `d${word}`, `z${word}`].find((each) => Object.hasOwn(CONTRACTS, each));
    return name ? linkTo(name, code, root) : code;
  });
}
