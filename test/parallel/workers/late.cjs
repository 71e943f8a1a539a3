const { serve } = require("iterwise/parallel/worker");

require("./jobs.cjs");
setTimeout(() => serve({ score: (n) => n * 7 }), 100);
