import hookElement from 'hook-element/manifest-plugin';

const SOURCE = 'src/element/hook-element.ts';
const PUBLISHED = 'dist/production/index.js';

/** Keeps the elements alone, and shows `HookElement` in the module that users import it from. */
const publicView = {
  name: 'public-view',
  analyzePhase({ moduleDoc }) {
    if (moduleDoc.path === SOURCE) moduleDoc.path = PUBLISHED;
  },
  moduleLinkPhase({ moduleDoc }) {
    // The source extends an alias, for the sake of Node.
    const base = moduleDoc.declarations.find(({ name }) => name === 'HookElement');
    if (base) base.superclass = { name: 'HTMLElement', package: 'global:' };
  },
  packageLinkPhase({ customElementsManifest: manifest }) {
    for (const module of manifest.modules) {
      module.declarations = module.declarations.filter(({ customElement }) => customElement);
      module.exports = module.exports.filter(({ declaration }) =>
        module.declarations.some(({ name }) => name === declaration.name),
      );
    }
    manifest.modules = manifest.modules.filter(({ declarations }) => declarations.length > 0);
  },
};

export default {
  globs: [SOURCE, 'stories/examples/**/*.ts'],
  exclude: ['**/*.stories.ts', '**/*.test.ts', '**/test/**'],
  packagejson: false,
  plugins: [hookElement(), publicView],
};
