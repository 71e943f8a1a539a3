// The public types. They are CommonJS, which the declarations of both formats can import.

/** A glob, which starts from the working directory, or a pattern to find in a file's full path. */
export type FilePattern = string | RegExp;

export interface Options {
  /** The files to compile. By default, all scripts and components outside node_modules. */
  include?: FilePattern | readonly FilePattern[] | undefined;
  /** The files to leave alone, even if `include` has them. */
  exclude?: FilePattern | readonly FilePattern[] | undefined;
  /** Prints each chain's file and line, and whether it was compiled, or why not. */
  report?: boolean | undefined;
}

// Each of these is the least that a bundler asks of a plugin, so that it fits every version.

/** A plugin for Vite, Rollup or Rolldown. */
export interface RollupPlugin {
  name: string;
}

/** A plugin for esbuild. */
export interface EsbuildPlugin {
  name: string;
  setup(build: object): void | Promise<void>;
}

/** A plugin for webpack or Rspack. */
export interface WebpackPlugin {
  apply(compiler: object): void;
}
