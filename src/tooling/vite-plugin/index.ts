import type { Program } from 'estree';
import { CLIENT, rewrite } from './rewrite.js';
import { Source } from './syntax.js';

type FilterPattern = string | RegExp | readonly (string | RegExp)[] | null;

/** Filters of files, as in Vite's `createFilter`. Nothing in `node_modules` is rewritten. */
export interface HotReloadOptions {
  include?: FilterPattern;
  exclude?: FilterPattern;
}

// The parts of Vite's types that are used here, written out so that ours need no other package.
interface UserConfig {
  optimizeDeps?: { exclude?: string[] };
  server?: { hmr?: unknown };
}

interface ResolvedConfig {
  root: string;
  isProduction: boolean;
  resolve: { conditions: string[] };
  logger: { warn(message: string): void; info(message: string, options: object): void };
}

interface Server {
  config: ResolvedConfig;
  ws: {
    on(
      event: string,
      listener: (data: { reason: string }, client: { send(payload: object): void }) => void,
    ): void;
  };
}

interface TransformContext {
  parse(code: string): Program;
  resolve(id: string, importer: string): Promise<{ id: string } | null>;
}

const SCRIPT = /^[^\0?]+\.[cm]?[jt]sx?$/;
/** Spares the parser most other modules. */
const MAY_NEED_REWRITE = /hook-element|hookView|hookScope|createContext|\b(define|extends)\b/;

const listOf = (pattern: FilterPattern | undefined): (string | RegExp)[] => [pattern ?? []].flat();

function assertOptions(options: HotReloadOptions): void {
  for (const [name, value] of Object.entries(options)) {
    const isPattern = (each: unknown): boolean =>
      typeof each === 'string' || each instanceof RegExp;
    if (!/^(in|ex)clude$/.test(name) || !listOf(value).every(isPattern)) {
      throw new TypeError(
        `hook-element/vite cannot take this "${name}". Its options are include and exclude: ` +
          'each a glob, a regular expression or an array of them.',
      );
    }
  }
}

/**
 * A Vite plugin that applies saved edits to the page without a reload, and keeps the state. It
 * works only in the dev server.
 *
 * @example
 * // vite.config.js
 * import hookElement from 'hook-element/vite';
 * export default { plugins: [hookElement()] };
 */
export default function hookElement(options: HotReloadOptions = {}): { name: string } {
  assertOptions(options);
  let root = '';
  let hasDevelopmentBuild = false;

  const plugin = {
    name: 'hook-element',
    // After TypeScript and JSX have become JavaScript.
    enforce: 'post',

    apply(config: UserConfig & { test?: unknown }, { command, mode }: Record<string, unknown>) {
      // Vitest runs a dev server too, in which nothing is ever updated.
      const { process } = globalThis as { process?: { env: { VITEST?: string } } };
      const isTest = mode === 'test' && !!process?.env.VITEST;
      return command === 'serve' && config.server?.hmr !== false && !isTest;
    },

    config({ optimizeDeps }: UserConfig) {
      // The client must share the library's modules: bundled with them, or not at all.
      const isInstalled = /^file:.*\/node_modules\//.test(import.meta.url);
      const isBundled = isInstalled && !optimizeDeps?.exclude?.includes('hook-element');
      return {
        optimizeDeps: { include: isBundled ? ['hook-element', CLIENT] : [] },
        // Lets an update stop at a module whose importers take only its elements and views.
        experimental: { hmrPartialAccept: true },
      };
    },

    configResolved({ resolve: { conditions }, isProduction, logger, ...config }: ResolvedConfig) {
      root = config.root;
      hasDevelopmentBuild =
        conditions.includes('development') ||
        (conditions.includes('development|production') && !isProduction);
      if (hasDevelopmentBuild) return;
      logger.warn(
        '[hook-element] Hot reload is off, because it needs the development build. ' +
          'Add "development|production" to resolve.conditions, and do not set NODE_ENV to production.',
      );
    },

    configureServer({ ws, config }: Server) {
      ws.on('hook-element:reload', ({ reason }, client) => {
        config.logger.info(`[hook-element] page reload: ${reason}`, { timestamp: true });
        client.send({ type: 'full-reload' });
      });
    },

    transform: {
      filter: {
        id: {
          include: listOf(options.include),
          exclude: [/\/node_modules\//, ...listOf(options.exclude)],
        },
      },
      async handler(this: TransformContext, code: string, id: string, how?: { ssr?: boolean }) {
        if (!hasDevelopmentBuild || how?.ssr) return undefined;
        if (!SCRIPT.test(id) || !MAY_NEED_REWRITE.test(code)) return undefined;
        // A linked copy of the library lies outside node_modules.
        const client = await this.resolve(CLIENT, id);
        if (!client || id.startsWith(client.id.replace(/hot\/index\.[jt]s$/, ''))) return undefined;

        // A syntax error is thrown: served as it is, the module would not take the next save.
        const source = new Source(code, this.parse(code));
        const text = rewrite(source, id.startsWith(`${root}/`) ? id.slice(root.length + 1) : id);
        return text && { code: text.toString(), map: text.generateMap({ hires: 'boundary' }) };
      },
    },
  };
  return plugin;
}
