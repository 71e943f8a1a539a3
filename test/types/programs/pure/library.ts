// A library whose emitted declarations have to name the types of our results.
import { installIntoGlobal, Iterator, type IteratorStep, type ZipInput } from "iterwise";

export const source = Iterator.from([1]);
export const helper = source.map(String);
export const later = source.toAsync();
export const laterHelper = later.map(String);
export const statics = Iterator;
export const { from, concat, zip, zipKeyed, range } = Iterator;
export const { flatMap, reduce } = later;
export const install = () => installIntoGlobal();
export const rows = Iterator.zipKeyed({ source, helper }, { mode: "longest" });
export const wrap = <Step extends IteratorStep>(next: () => Step) => Iterator.from({ next });
export const zipAll = <Inputs extends ZipInput[]>(...inputs: Inputs) => Iterator.zip(inputs);
export const label = <Input extends number[]>(input: Input) => Iterator.zipKeyed({ input });
