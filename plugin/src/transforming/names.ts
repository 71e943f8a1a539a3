/** Gives out the names that compiled code adds to a module, none of which the module has. */
export class Names {
  readonly #inUse: ReadonlySet<string>;
  readonly #counts = new Map<string, number>();
  readonly #given = new Set<string>();
  /** For each entry that compiled code imports, the local name of each export. */
  readonly #imports = new Map<string, Map<string, string>>();

  constructor(inUse: ReadonlySet<string>) {
    this.#inUse = inUse;
  }

  /** The underscore keeps it apart from the variables in a printed function. */
  fresh(stem: string): string {
    let count = this.#counts.get(stem) ?? 0;
    let name: string;
    do {
      count++;
      name = count === 1 ? `_${stem}` : `_${stem}${count}`;
    } while (this.#inUse.has(name) || this.#given.has(name));
    this.#counts.set(stem, count);
    this.#given.add(name);
    return name;
  }

  imported(entry: string, exported: string): string {
    const locals = this.#imports.get(entry) ?? new Map<string, string>();
    this.#imports.set(entry, locals);
    if (!locals.has(exported)) locals.set(exported, this.fresh(exported));
    return locals.get(exported)!;
  }

  /** Printed code names two globals, to which the module could have given other meanings. */
  withoutShadowedGlobals(code: string): string {
    return code.replace(/\b(?:undefined|Infinity)\b/g, (name) => {
      if (!this.#inUse.has(name)) return name;
      return name === "undefined" ? "void 0" : "(1 / 0)";
    });
  }

  /** The statements that import all that `imported` has named, on one line. */
  printImports(): string {
    return Array.from(this.#imports, ([entry, locals]) => {
      const specifiers = Array.from(locals, ([exported, local]) => `${exported} as ${local}`);
      return `import { ${specifiers.join(", ")} } from "${entry}";`;
    }).join(" ");
  }
}
