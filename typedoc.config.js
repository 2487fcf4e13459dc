/** @type {Partial<import('typedoc').TypeDocOptions>} */
export default {
  name: 'lapack-ts',
  entryPoints: ['src/index.ts', 'src/matrix/index.ts', 'src/io/index.ts', 'src/conformance/index.ts'],
  readme: 'docs/derived/front.md',
  projectDocuments: ['README.md', 'docs/derived/routines.md', 'docs/guides/*.md', 'docs/*.md', 'CONTRIBUTING.md'],
  plugin: ['./scripts/site/typedoc-plugin.mjs'],
  out: 'site',
  customCss: 'scripts/site/site.css',
  navigationLinks: { Playground: 'playground/index.html' },
  navigation: { includeCategories: true, includeGroups: false },
  categorizeByGroup: false,
  searchInComments: true,
  sortEntryPoints: false,
  highlightLanguages: ['c', 'csv', 'fortran-free-form', 'fortran-fixed-form', 'javascript', 'json', 'python', 'shellscript', 'typescript'],
  intentionallyNotExported: ['HoldsComplex'],
  excludePrivate: true,
  excludeInternal: true,
  disableSources: true,
  skipErrorChecking: true, // the build has done that
  treatWarningsAsErrors: true,
};
