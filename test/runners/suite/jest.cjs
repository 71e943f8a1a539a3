const { pathToFileURL } = require("node:url");
const { defineTests } = require("./suite.cjs");

const jobsUrl = pathToFileURL(require.resolve("./jobs.cjs"));
defineTests({ ...require("iterwise/extensions"), ...require("iterwise/parallel"), jobsUrl }, jest);
