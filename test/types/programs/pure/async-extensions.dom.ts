import { type AsyncQuery, fromAsync } from "iterwise/extensions";
import { a, typeOf } from "../../exact.js";

const urls = fromAsync(a<ReadableStream<string>>());

typeOf(urls).is<AsyncQuery<string>>();
typeOf(urls.toReadableStream()).is<ReadableStream<string>>();
typeOf(urls.zip(a<ReadableStream<number>>())).is<AsyncQuery<[string, number]>>();
typeOf(
  urls
    .mapConcurrent((url, _, signal) => fetch(url, { signal }), { concurrency: 8 })
    .withSignal(AbortSignal.timeout(1000)),
).is<AsyncQuery<Response>>();
