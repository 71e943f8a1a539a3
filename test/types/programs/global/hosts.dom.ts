import "iterwise/auto";
import { a, typeOf } from "../../exact.js";

typeOf(new URLSearchParams().keys().windows(2).toArray()).is<string[][]>();
typeOf(a<ReadableStream<number>>().values().map(String).toArray()).is<Promise<string[]>>();
typeOf(AsyncIterator.from(a<ReadableStream<number>>()).toArray()).is<Promise<number[]>>();
