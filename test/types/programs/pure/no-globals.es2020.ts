import "iterwise";

// @ts-expect-error
[1].values().map(String);
// @ts-expect-error
Iterator.from([1]);
// @ts-expect-error
AsyncIterator.from([1]);
