import "iterwise/auto";
import type { Interface } from "node:readline";
import { Readable } from "node:stream";
import { a, typeOf } from "../../exact.js";

const lines = AsyncIterator.from(a<Interface>()).filter(Boolean);
typeOf(lines.toArray()).is<Promise<string[]>>();
Readable.from(lines);
typeOf(Buffer.from("a").values().chunks(2).toArray()).is<number[][]>();
