import "iterwise/auto/async";

[1].values().map(String);
AsyncIterator.from([1].values().toAsync());

// @ts-expect-error
Iterator.concat([1]);
// @ts-expect-error
Iterator.zip([[1]]);
// @ts-expect-error
[1].values().chunks(1).windows(1);
// @ts-expect-error
[1].values().includes(1);
// @ts-expect-error
[1].values().join();
// @ts-expect-error
[1].values()[Symbol.dispose]();
// @ts-expect-error
Iterator.range(0, 1);
