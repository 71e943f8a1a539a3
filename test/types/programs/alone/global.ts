import "iterwise/global";

[1].values().map(String);
Iterator.concat([1]);
Iterator.zip([[1]]);
[1].values().chunks(1).windows(1);
[1].values().includes(1);
[1].values().join();
[1].values()[Symbol.dispose]();
Iterator.range(0, 1);
AsyncIterator.from([1].values().toAsync());
