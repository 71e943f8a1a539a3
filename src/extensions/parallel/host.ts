// The parts of Node and the web that pools use. They are typed here, as src loads neither's types.

export interface Port {
  postMessage(message: unknown, transfer?: unknown[]): void;
}

export interface NodePort extends Port {
  on(event: string, listener: (detail: unknown) => void): unknown;
}

export interface ParentPort extends NodePort {
  listenerCount(event: string): number;
  ref(): void;
  unref(): void;
}

export type OutputName = "stdout" | "stderr";

/** A Node worker's `stdout` or `stderr`, as its parent reads it. */
export interface ReadableOutput {
  readonly destroyed: boolean;
  listenerCount(event: string): number;
  on(event: string, listener: () => void): unknown;
}

/** The same stream, as the worker writes it. */
interface WritableOutput {
  readonly writable: boolean;
  readonly writableLength: number;
  write(text: string, onTaken: () => void): unknown;
}

export interface WebEvent {
  readonly data?: unknown;
  readonly error?: unknown;
  readonly reason?: unknown;
  readonly message?: string;
  preventDefault(): void;
}

export interface WebPort extends Port {
  addEventListener(type: string, listener: (event: WebEvent) => void): void;
}

export interface WebWorkerScope extends WebPort {
  close(): void;
}

/** A Node or web `Worker`. A browser's has none of the optional members. */
export type HostWorker = (NodePort | WebPort) & {
  readonly threadId?: number;
  readonly stdout?: ReadableOutput | null;
  readonly stderr?: ReadableOutput | null;
  terminate(): unknown;
  ref?(): void;
  unref?(): void;
};

type WorkerClass = new (url: object | string, options: object) => HostWorker;

interface Globals {
  readonly process?: {
    readonly versions?: { readonly node?: string };
    readonly execArgv: string[];
    readonly stdout: WritableOutput;
    readonly stderr: WritableOutput;
    getBuiltinModule?(name: string): unknown;
    once(event: "beforeExit", listener: () => void): unknown;
    off(event: "beforeExit", listener: () => void): unknown;
  };
  readonly document?: object;
  readonly navigator?: { readonly hardwareConcurrency?: number };
  readonly DOMException: new (message: string, name: string) => Error;
  readonly Worker?: WorkerClass;
  readonly WorkerGlobalScope?: new () => WebWorkerScope;
  setTimeout(callback: () => void, ms: number): { unref?(): void };
  structuredClone<T>(value: T): T;
}

export interface NodeThreads {
  readonly Worker: WorkerClass;
  readonly MessagePort: new () => ParentPort;
  readonly parentPort: ParentPort | null;
  getEnvironmentData(key: string): unknown;
  setEnvironmentData(key: string, value: unknown): void;
  receiveMessageOnPort(port: ParentPort): { message: unknown } | undefined;
}

interface NodeModules {
  fs: { existsSync(path: string): boolean };
  os: { availableParallelism?(): number; cpus(): unknown[] };
  url: { URL: new (href: string) => object };
  worker_threads: NodeThreads;
}

/** Only the CommonJS build has it. */
declare const module: object | undefined;

export const host = globalThis as unknown as Globals;

/** True in Bun and Deno too. An Electron page has Node's modules, but only the web's workers. */
export function hasNodeThreads(): boolean {
  return host.process?.versions?.node !== undefined && !(host.document && host.Worker);
}

/** An `import()` that bundlers do not follow. */
export function importAtRunTime(specifier: string): Promise<unknown> {
  return import(/* webpackIgnore: true */ /* @vite-ignore */ specifier);
}

/** Loads one of Node's modules in a way that bundlers for browsers do not follow. */
export async function nodeModule<Name extends keyof NodeModules>(
  name: Name,
): Promise<NodeModules[Name]> {
  // Node 18 has no `getBuiltinModule`, and Jest refuses `import()`.
  const load =
    host.process?.getBuiltinModule ??
    (typeof module === "object" ? Reflect.get(module, "require")?.bind(module) : undefined) ??
    importAtRunTime;
  return load(`node:${name}`);
}

export const isThenable = (value: unknown): value is PromiseLike<unknown> =>
  typeof value === "object" && typeof (value as PromiseLike<unknown> | null)?.then === "function";
