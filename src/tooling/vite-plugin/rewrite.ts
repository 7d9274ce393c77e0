import type { CallExpression, Node, PrivateIdentifier, TaggedTemplateExpression } from 'estree';
import MagicString from 'magic-string';
import {
  fixedParts,
  isClass,
  isSurelyElement,
  mayBeElement,
  ownerOfPrivate,
  type ClassNode,
} from './classes.js';
import { describeCall, hookName } from './hook-calls.js';
import {
  endOf,
  isFunction,
  isLibrary,
  nameOf,
  rootOf,
  startOf,
  walk,
  type Source,
} from './syntax.js';

export const CLIENT = 'hook-element/vite/client';

const HOT = '__hookElement';
const IS_FIRST_RUN = '__hookElementFirstRun';

const quote = (value: unknown): string => JSON.stringify(value);

/** Rewrites one module to call src/hot/. No line is added, and each keeps its number. */
class Rewrite {
  readonly text: MagicString;
  /** Whether running the module again is a way to update the page. */
  definesSomething = false;
  mayHoldElement = false;
  readonly #source: Source;
  readonly #file: string;
  /** The classes, views and contexts that stay the same objects from run to run. */
  readonly #stable = new Set<Node>();
  readonly #classKeys = new Map<ClassNode, string>();
  readonly #countsByName = new Map<string, number>();

  constructor(source: Source, file: string) {
    this.text = new MagicString(source.code);
    this.#source = source;
    this.#file = file;
    walk(source.program, (node, ancestors) => {
      if (node.type === 'CallExpression') this.#call(node, ancestors);
      else if (node.type === 'TaggedTemplateExpression') this.#template(node);
      else if (node.type === 'PrivateIdentifier') this.#privateName(node, ancestors);
      else if (isClass(node) && mayBeElement(node, source)) this.#class(node, ancestors);
    });
  }

  /** Names a thing by its file and its name, and by its turn among those of that name. */
  #key(name: string, group = name): string {
    const count = this.#countsByName.get(group) ?? 0;
    this.#countsByName.set(group, count + 1);
    return `${name}${count ? ` (${count + 1})` : ''} in ${this.#file}`;
  }

  #wrap(node: Node, opening: string, closing = ')'): void {
    // The space keeps it apart from a keyword, as in return(hook)().
    this.text.appendRight(startOf(node), ` ${HOT}.${opening}`).prependLeft(endOf(node), closing);
  }

  #call(call: CallExpression, ancestors: Node[]): void {
    const source = this.#source;
    const name = source.libraryName(call.callee);
    if (hookName(call, source)) {
      const site = quote(
        describeCall(call, ancestors[0], source, (nodes) => this.#meaningOf(nodes).text),
      );
      this.#wrap(call.callee, 'hook(', `, { ...${site}, version: import.meta.url })`);
    } else if (name === 'define' && this.#isOurDefine(call)) {
      this.#wrap(call, 'currentClass(');
      this.#keep(call);
    } else if ((name === 'hookView' || name === 'createContext') && isRunOnce(ancestors)) {
      const key = quote(this.#key(assignedName(ancestors[0]) ?? name));
      this.#wrap(call, `${name === 'hookView' ? 'stableView' : 'stableContext'}(${key}, `);
      this.#keep(call);
    } else if (name === 'hookScope') {
      this.definesSomething = true;
    } else if (/(^|\.)customElements\.define$/.test(source.textOf(call.callee))) {
      const [, given] = call.arguments;
      const Class = given && (source.declarations.get(nameOf(given)) ?? given);
      if (Class && isClass(Class) && mayBeElement(Class, source)) this.#keep(Class);
    }
  }

  /** The name is common, so one from the project's own files must be given a tag. */
  #isOurDefine({ callee, arguments: [tag] }: CallExpression): boolean {
    const isTag = tag?.type === 'Literal' && String(tag.value).includes('-');
    return isTag || isLibrary(this.#source.importOf(callee)!.from);
  }

  #keep(node: Node): void {
    this.#stable.add(node);
    this.definesSomething = true;
  }

  #meaningOf(nodes: Node[]): { text: string; usesImports: boolean } {
    // An edit of an element or a view leaves it the same value.
    return this.#source.meaningOf(nodes, (node) => this.#stable.has(node) || isClass(node));
  }

  #template({ tag, quasi }: TaggedTemplateExpression): void {
    if (!/^(html|svg|mathml)$/.test(this.#source.importOf(tag)?.name ?? '')) return;
    // Two templates with one text stay two, as they are in production.
    const key = this.#key('', quote(quasi.quasis.map(({ value }) => value.raw)));
    this.#wrap(tag, `stableTemplate(${quote(key)}, `);
  }

  #class(node: ClassNode, ancestors: Node[]): void {
    const assigned = assignedName(ancestors[0]);
    const id = 'id' in node && node.id ? node.id.name : undefined;
    const key = this.#key(id ?? assigned ?? 'a class');
    this.#classKeys.set(node, key);
    this.mayHoldElement = true;
    const description = quote({ key, fixed: fixedParts(node, this.#source) });
    this.text.appendLeft(
      startOf(node.body) + 1,
      `static { ${HOT}.describeClass(this, ${description}); }`,
    );
    if (!isRunOnce(ancestors)) return;

    if (node.type === 'ClassDeclaration' && id) {
      this.text.appendLeft(endOf(node), `${id} = ${HOT}.stableClass(${quote(key)}, ${id});`);
    } else if (assigned) {
      this.#wrap(
        node,
        `stableClass(${quote(key)}, `,
        node.type === 'ClassDeclaration' ? ');' : ')',
      );
    }
    if (isSurelyElement(node, this.#source)) this.#keep(node);
  }

  #privateName(node: PrivateIdentifier, ancestors: Node[]): void {
    const key = this.#classKeys.get(ownerOfPrivate(node.name, ancestors)!);
    if (!key) return;
    const [parent] = ancestors;
    const symbol = `${HOT}.privateName(${quote(`#${node.name} of ${key}`)})`;
    let replacement = parent.type === 'BinaryExpression' ? ` ${symbol}` : `[${symbol}]`;
    if (parent.type === 'MemberExpression' && !parent.optional) {
      const dot = this.#source.code.lastIndexOf('.', startOf(node));
      this.text.update(dot, dot + 1, ' ');
    } else if ('key' in parent && startOf(parent) === startOf(node)) {
      // A field before it may have no semicolon.
      replacement = `;${replacement}`;
    }
    this.text.update(startOf(node), endOf(node), replacement);
  }

  /** Statements such as `document.body.append(app)` would double what they made. Gives their text. */
  runPageStatementsOnce(): string {
    const texts = this.#source.program.body.flatMap((statement) => {
      if (statement.type !== 'ExpressionStatement') return [];
      if (nameOf(rootOf(statement.expression)) !== 'document') return [];
      const { text, usesImports } = this.#meaningOf([statement]);
      // What it imports may be the very thing that was edited.
      if (usesImports) return [];
      this.text.prependRight(startOf(statement), `if (${IS_FIRST_RUN}) `);
      return [text];
    });
    return texts.join('\n');
  }

  /** The exports whose importers need not run again. */
  stableExports(): string[] {
    const { program, declarations } = this.#source;
    const isStable = (name: string): boolean => this.#stable.has(declarations.get(name)!);
    return program.body.flatMap((statement) => {
      if (statement.type === 'ExportDefaultDeclaration') {
        const value = statement.declaration as Node;
        return this.#stable.has(value) || isStable(nameOf(value)) ? ['default'] : [];
      }
      if (statement.type !== 'ExportNamedDeclaration' || statement.source) return [];
      const { declaration, specifiers } = statement;
      if (!declaration) {
        return specifiers.flatMap(({ local, exported }) =>
          isStable(nameOf(local)) ? [nameOf(exported)] : [],
        );
      }
      const declared = 'declarations' in declaration ? declaration.declarations : [declaration];
      return declared.map(({ id }) => nameOf(id)).filter(isStable);
    });
  }
}

/** Whether the code runs at most once in a run of the module. */
function isRunOnce(ancestors: Node[]): boolean {
  return !ancestors.some(
    (node) =>
      isFunction(node) ||
      /^(For|While|DoWhile)/.test(node.type) ||
      (node.type === 'PropertyDefinition' && !node.static),
  );
}

function assignedName(parent: Node): string | undefined {
  if (parent.type === 'ExportDefaultDeclaration') return 'the default export';
  if (parent.type === 'VariableDeclarator') return nameOf(parent.id);
  if (parent.type === 'AssignmentExpression') return nameOf(parent.left) || undefined;
  return 'key' in parent ? nameOf(parent.key) : undefined;
}

/** Gives the module's new text, or nothing if it has no use for hot reload. */
export function rewrite(source: Source, file: string): MagicString | undefined {
  const module = new Rewrite(source, file);
  const { text, definesSomething, mayHoldElement } = module;
  const importsLibrary = [...source.imports.values()].some(({ from }) => isLibrary(from));
  if (!definesSomething && !mayHoldElement && !importsLibrary) return undefined;

  // Vite does not count what `export *` hands on, and would leave its importers behind.
  const hasStarExport = source.program.body.some(({ type }) => type === 'ExportAllDeclaration');
  const accepts = definesSomething && !hasStarExport;
  const pageStatements = accepts ? module.runPageStatementsOnce() : '';
  // All before the module's own code: one that throws must still take the next save.
  const header = [
    `import * as ${HOT} from ${quote(CLIENT)};`,
    accepts ? `import.meta.hot.acceptExports(${quote(module.stableExports())});` : '',
    `const ${IS_FIRST_RUN} = ${HOT}.enterModule(${quote(file)}, import.meta.hot, ${quote(pageStatements)});`,
  ];
  return text.appendLeft(source.code.match(/^#!.*\n/)?.[0].length ?? 0, header.join(''));
}
