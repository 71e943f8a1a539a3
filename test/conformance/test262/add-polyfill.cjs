// A test262-harness preprocessor. Unlike --prelude, it also reaches the realms that a test creates.
const { readFileSync } = require("node:fs");

const polyfill = readFileSync(process.env.ITERWISE_POLYFILL, "utf8");

const inNewRealms = `(function (createRealm) {
  $262.createRealm = function (options) {
    var realm = createRealm.call($262, options);
    var outcome = realm.evalScript(${JSON.stringify(polyfill)});
    if (outcome.type === "throw") throw outcome.value;
    return realm;
  };
})($262.createRealm);`;

module.exports = (test) => {
  const { contents, insertionIndex } = test;
  if (insertionIndex === -1) return true;
  const prelude = `;${polyfill}\n${contents.includes("createRealm") ? inNewRealms : ""}\n`;
  test.contents = contents.slice(0, insertionIndex) + prelude + contents.slice(insertionIndex);
  return true;
};
