import { createReadStream } from "node:fs";
import { createInterface } from "node:readline";
import { Readable } from "node:stream";
import { type AsyncQuery, fromAsync } from "iterwise/extensions";
import { typeOf } from "../../exact.js";

const urls = fromAsync(createInterface({ input: createReadStream("urls.txt") }));

typeOf(urls).is<AsyncQuery<string>>();
typeOf(urls.toReadableStream()).is<ReadableStream<string>>();
typeOf(
  urls
    .mapConcurrent((url, _, signal) => fetch(url, { signal }).then(({ ok }) => ok), {
      concurrency: 8,
    })
    .withSignal(AbortSignal.timeout(1000))
    .batch({ size: 100, maxWaitMs: 500 }),
).is<AsyncQuery<boolean[]>>();
Readable.from(urls);
