import type { AsyncStage } from "../../../shim/async/stage.js";

/** The origin of a stage that has less to do if only its first values are wanted. */
export interface Limitable {
  keepFirst(count: number): void;
}

/** Tells a stage that only `count` values will be pulled, unless a program holds it as an iterator. */
export function keepFirst(source: AsyncStage, count: number): AsyncStage {
  if (!source.iterator) (source.origin as Partial<Limitable> | undefined)?.keepFirst?.(count);
  return source;
}
