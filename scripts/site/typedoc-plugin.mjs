import { Comment, CommentTag, Converter, ReflectionKind } from 'typedoc';
import { CONTRACTS, withDriverLinks, withExtras } from './routine-page.mjs';

/** What has no category of its own, such as a constant or a struct, gets its layer's. */
const CATEGORIES = {
  core: 'Calling convention', blas: 'Kernels and threads', ordering: 'Ordering', superlu: 'SuperLU', umfpack: 'UMFPACK',
};

export function load(app) {
  app.converter.on(Converter.EVENT_RESOLVE_BEGIN, (context) => {
    for (const module of context.project.getChildrenByKind(ReflectionKind.Module)) {
      module.name = module.name === 'index' ? 'lapack-ts' : `lapack-ts/${module.name}`; // the import path
      for (const child of module.children) {
        // In a search, drivers come before factorizations, and double precision before the others.
        const { method, example } = Object.hasOwn(CONTRACTS, child.name) ? CONTRACTS[child.name] : {};
        if (example) child.relevanceBoost = (method ? 4 : 2) * (child.name.startsWith('d') ? 2 : 1);
        const file = context.getSymbolFromReflection(child)?.declarations?.[0].getSourceFile().fileName ?? '';
        const layer = CATEGORIES[/\/src\/(\w+)\//.exec(file.slice(file.lastIndexOf('/src/')))?.[1]];
        if (module.name !== 'lapack-ts' || !layer
          || [child, ...child.signatures ?? []].some(({ comment }) => comment?.getTag('@category'))) continue;
        const category = child.kindOf(ReflectionKind.Variable) ? `${layer} constants` : layer;
        (child.comment ??= new Comment()).blockTags.push(new CommentTag('@category', [{ kind: 'text', text: category }]));
      }
    }
    for (const page of context.project.documents ?? []) {
      const title = /^# (.*)/.exec(page.content[0].text)?.[1] ?? page.name;
      page.name = page.name.includes('guides/') ? `Guides/${title}`
        : page.name.startsWith('docs/') ? `Manual/${title}` : title.replace('lapack-ts', 'Overview');
    }
  }, 100);

  app.converter.on(Converter.EVENT_RESOLVE_END, ({ project }) => {
    for (const { name, comment, parent } of project.getReflectionsByKind(ReflectionKind.Parameter)) {
      const drawing = CONTRACTS[parent.name]?.parameters?.find((parameter) => parameter.name === name)?.drawing;
      if (drawing) {
        comment.summary.push({ kind: 'text', text: '\n\n' }, { kind: 'code', text: `\`\`\`text\n${drawing}\n\`\`\`` });
      }
    }
  });

  app.renderer.on('endPage', (page) => {
    const contract = page.url.startsWith('functions/') && Object.hasOwn(CONTRACTS, page.model.name)
      && CONTRACTS[page.model.name];
    if (contract) page.contents = withExtras(page.contents, contract);
    if (/^(index|documents\/)/.test(page.url)) {
      page.contents = withDriverLinks(page.contents, page.url === 'index.html' ? '' : '../');
    }
    // A link in the header is relative to the site, but typedoc leaves it as it is on pages in folders.
    page.contents = page.contents?.replaceAll('href="playground/',
      `href="${'../'.repeat(page.url.split('/').length - 1)}playground/`);
  });
}
