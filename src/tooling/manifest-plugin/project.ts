import type TS from 'typescript';

/** The analysed files, and what the names in them stand for, across imports. */
export class Project {
  readonly ts: typeof TS;
  readonly #checker: TS.TypeChecker;

  constructor(ts: typeof TS, files: TS.SourceFile[]) {
    this.ts = ts;
    // The program sees the analysed files alone: it never reads the disk.
    const key = (path: string) => ts.sys.resolvePath(path);
    const byPath = new Map(files.map((file) => [key(file.fileName), file]));
    const { useCaseSensitiveFileNames } = ts.sys;
    const host: TS.CompilerHost = {
      getSourceFile: (path) => byPath.get(key(path)),
      fileExists: (path) => byPath.has(key(path)),
      readFile: () => undefined,
      writeFile() {},
      getDefaultLibFileName: () => '',
      getCurrentDirectory: () => ts.sys.getCurrentDirectory(),
      getCanonicalFileName: (path) => (useCaseSensitiveFileNames ? path : path.toLowerCase()),
      useCaseSensitiveFileNames: () => useCaseSensitiveFileNames,
      getNewLine: () => '\n',
    };
    const options: TS.CompilerOptions = {
      allowJs: true,
      noLib: true,
      types: [],
      target: ts.ScriptTarget.ESNext,
      module: ts.ModuleKind.ESNext,
      moduleResolution: ts.ModuleResolutionKind.Bundler,
    };
    const roots = files.map((file) => file.fileName);
    this.#checker = ts.createProgram(roots, options, host).getTypeChecker();
    // A program renames the files it finds through imports, and the manifest's paths are these names.
    files.forEach((file, index) => (file.fileName = roots[index]));
  }

  /** Whether the node is only brackets or a type around its `expression`. */
  isWrapper(node: TS.Node): node is TS.Node & { expression: TS.Expression } {
    const { ts } = this;
    return (
      ts.isParenthesizedExpression(node) ||
      ts.isAsExpression(node) ||
      ts.isSatisfiesExpression(node) ||
      ts.isTypeAssertionExpression(node) ||
      ts.isNonNullExpression(node)
    );
  }

  /** The expressions and declarations that lead from `start` to its value, `start` first. */
  trail(start: TS.Node): TS.Node[] {
    const trail: TS.Node[] = [];
    let node: TS.Node | undefined = start;
    while (node && !trail.includes(node)) {
      trail.push(node);
      node = this.#follow(node);
    }
    return trail;
  }

  /** What `node` stands for, as far as the analysed files tell. */
  value(node: TS.Node): TS.Node {
    return this.trail(node).at(-1)!;
  }

  /** What a type stands for, through the aliases in the analysed files. */
  typeValue(type: TS.TypeNode | undefined, seen: TS.TypeNode[] = []): TS.TypeNode | undefined {
    const { ts } = this;
    if (!type || !ts.isTypeReferenceNode(type) || seen.includes(type)) return type;
    const alias = this.value(type.typeName);
    return ts.isTypeAliasDeclaration(alias) ? this.typeValue(alias.type, [...seen, type]) : type;
  }

  string(node: TS.Node | undefined): string | undefined {
    const value = node && this.value(node);
    return value && this.ts.isStringLiteralLike(value) ? value.text : undefined;
  }

  boolean(node: TS.Node | undefined): boolean | undefined {
    const kind = node && this.value(node).kind;
    if (kind === this.ts.SyntaxKind.TrueKeyword) return true;
    return kind === this.ts.SyntaxKind.FalseKeyword ? false : undefined;
  }

  /** The entries of an object literal by name, with its spreads opened. */
  entries(node: TS.Node, within: TS.Node[] = []): Map<string, TS.Node> {
    const { ts } = this;
    const entries = new Map<string, TS.Node>();
    const object = this.value(node);
    if (!ts.isObjectLiteralExpression(object) || within.includes(object)) {
      this.warn(node, 'is not an object literal in the analysed files');
      return entries;
    }
    for (const entry of object.properties) {
      if (ts.isSpreadAssignment(entry)) {
        if (this.#isInheritedAnyway(entry)) continue;
        const spread = this.entries(entry.expression, [...within, object]);
        for (const [name, inner] of spread) entries.set(name, inner);
        continue;
      }
      const { name } = entry;
      const key = ts.isComputedPropertyName(name) ? this.string(name.expression) : name.text;
      if (key === undefined) this.warn(name, 'is not a constant string');
      else entries.set(key, entry);
    }
    return entries;
  }

  /** The name under which hook-element exports what `node` stands for, if that is its source. */
  libraryName(node: TS.Node): string | undefined {
    const { ts } = this;
    const value = this.value(node);
    if (ts.isImportSpecifier(value) || ts.isExportSpecifier(value)) {
      return this.#isLibrary(value) ? (value.propertyName ?? value.name).text : undefined;
    }
    if (ts.isPropertyAccessExpression(value)) {
      return this.#isLibrary(this.value(value.expression)) ? value.name.text : undefined;
    }
    if (ts.isBindingElement(value) && ts.isVariableDeclaration(value.parent.parent)) {
      const from = value.parent.parent.initializer;
      if (from && this.#isLibrary(this.value(from))) {
        return (value.propertyName ?? value.name).getText();
      }
    }
    return undefined;
  }

  /** Says that something is missing from the manifest, and why. */
  warn(node: TS.Node, problem: string): void {
    const file = node.getSourceFile();
    const { line } = file.getLineAndCharacterOfPosition(node.getStart());
    console.warn(
      `[hook-element] ${file.fileName}:${line + 1}: \`${node.getText()}\` ${problem}, ` +
        'so the manifest leaves it out.',
    );
  }

  /** Whether this is `...super.properties`, or the same by the name of the base class. */
  #isInheritedAnyway(spread: TS.SpreadAssignment): boolean {
    const owner = this.ts.findAncestor(spread, this.ts.isClassLike);
    const base = owner?.heritageClauses?.[0].types[0].expression.getText();
    return ['super.properties', `${base}.properties`].includes(spread.expression.getText());
  }

  #isLibrary(node: TS.Node): boolean {
    const { ts } = this;
    if (/^((window|globalThis|self)\.)?HookElements$/.test(node.getText())) return true;
    const statement = ts.findAncestor(
      node,
      (ancestor) => ts.isImportDeclaration(ancestor) || ts.isExportDeclaration(ancestor),
    );
    // A path whose file does not declare the name is a copy of the bundle, or re-exports it.
    return /^[./]|hook-element/.test(this.string(statement?.moduleSpecifier) ?? '');
  }

  #follow(node: TS.Node): TS.Node | undefined {
    const { ts } = this;
    const checker = this.#checker;
    if (this.isWrapper(node) || ts.isExportAssignment(node)) return node.expression;
    if (
      ts.isVariableDeclaration(node) ||
      ts.isPropertyAssignment(node) ||
      ts.isPropertyDeclaration(node)
    ) {
      return node.initializer;
    }
    if (ts.isGetAccessor(node)) return node.body?.statements.find(ts.isReturnStatement)?.expression;

    let symbol: TS.Symbol | undefined;
    if (ts.isShorthandPropertyAssignment(node)) {
      symbol = checker.getShorthandAssignmentValueSymbol(node);
    } else if (ts.isIdentifier(node) || ts.isPropertyAccessExpression(node)) {
      symbol = checker.getSymbolAtLocation(node);
    } else if (
      ts.isImportSpecifier(node) ||
      ts.isExportSpecifier(node) ||
      ts.isImportClause(node)
    ) {
      const alias = node.name && checker.getSymbolAtLocation(node.name);
      symbol = alias && checker.getImmediateAliasedSymbol(alias);
    }
    const declarations = symbol?.declarations ?? [];
    // Of a function's overloads, only the implementation has a body.
    const implementation = declarations.find(
      (each) => ts.isFunctionLike(each) && 'body' in each && each.body,
    );
    return implementation ?? symbol?.valueDeclaration ?? declarations[0];
  }
}
