// Shared limits, shared feeds, and the options that a server needs.
import {
  type AsyncQuery,
  type BatchOptions,
  fromAsync,
  fromObservable,
  limiter,
  type ObservableLike,
} from "iterwise/extensions";
import { a, typeOf } from "../../exact.js";

const words = a<AsyncQuery<string>>();

const limit = limiter({ concurrency: 4, count: 10, perMs: 1000 });
typeOf(limit.run(async () => 1, { weight: 2 })).is<Promise<number>>();
typeOf(limit.waiting).is<number>();
// @ts-expect-error A count needs its period.
limiter({ count: 10 });

typeOf(words.share({ overflow: "error" }).toArray()).is<Promise<string[]>>();
typeOf(words.keepAlive(10, () => 0)).is<AsyncQuery<string | number>>();
typeOf(words.combineLatest([1], [true])).is<AsyncQuery<[string, number, boolean]>>();
typeOf(fromAsync(fromObservable(a<ObservableLike<number>>()))).is<AsyncQuery<number>>();
// @ts-expect-error An Observable cannot wait.
fromObservable(a<ObservableLike<number>>(), { overflow: "wait" });

typeOf(words.batch({ weight: "length", maxWeight: 8 })).is<AsyncQuery<string[]>>();
typeOf(words.batch(a<BatchOptions>())).is<AsyncQuery<string[]>>();
// @ts-expect-error A weight is a number.
words.batch({ weight: (word) => word, maxWeight: 8 });
words.throttle(10, { trailing: true }).debounce(10, { maxWaitMs: 50 }).lines({ separator: ";" });
