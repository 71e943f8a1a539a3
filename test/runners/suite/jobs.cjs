const { serve } = require("iterwise/parallel/worker");

exports.jobs = serve({
  double: (n) => n * 2,
  isLast: (n) => n === 99,
  lengthOf: (bytes) => bytes.length,
  stickIfNegative(n) {
    while (n < 0);
    return true;
  },
  fail() {
    throw new RangeError("out of range");
  },
});
