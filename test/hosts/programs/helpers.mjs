// Calls every standard member, pure or installed.

function errorName(action) {
  try {
    action();
  } catch (error) {
    return error.name;
  }
}

export async function helperChecks(Iterator, AsyncIterator) {
  let closed = 0;
  function* digits() {
    try {
      yield* [1, 2, 3, 4];
    } finally {
      closed++;
    }
  }
  const source = () => Iterator.from(digits());
  const isEven = (n) => n % 2 === 0;
  const twice = (n) => [n, n];
  const seen = [];

  const chain = source().drop(1).filter(isEven).flatMap(twice).map(String).take(1).toArray();
  const disposed = source().map(String);
  disposed.next();
  disposed[Symbol.dispose ?? Symbol.for("Symbol.dispose")]();
  const closedEarly = closed;
  source().forEach((n, index) => seen.push(n * index));

  const slowly = AsyncIterator.from(source()).map(async (n) => n * 3);
  const asyncChain = slowly.buffered(2).drop(1).filter(isEven).flatMap(twice).take(3);
  return {
    chain: [chain, ["2"]],
    closing: [closedEarly, 2],
    forEach: [seen, [0, 2, 6, 12]],
    reduce: [source().reduce((sum, n) => sum + n), 10],
    searches: [
      [source().some(isEven), source().every(isEven), source().find(isEven), source().includes(4)],
      [true, false, 2, true],
    ],
    chunking: [source().chunks(3).join(" ") + " " + source().windows(4).join(), "1,2,3 4 1,2,3,4"],
    concat: [Iterator.concat([0], source()).join(""), "01234"],
    zip: [Iterator.zip([source(), ["a", "b"]]).join(" "), "1,a 2,b"],
    zipKeyed: [Iterator.zipKeyed({ n: source() }).next().value, { n: 1 }],
    range: [Iterator.range(3, 0).toArray(), [3, 2, 1]],
    errors: [
      [() => source().take(-1), () => source().map(1), () => new Iterator()].map(errorName),
      ["RangeError", "TypeError", "TypeError"],
    ],
    instances: [
      [disposed instanceof Iterator, slowly instanceof AsyncIterator],
      [true, true],
    ],
    asyncChain: [await asyncChain.toArray(), [6, 6, 12]],
    toAsync: [
      await source()
        .toAsync()
        .reduce(async (sum, n) => sum + n),
      10,
    ],
  };
}
