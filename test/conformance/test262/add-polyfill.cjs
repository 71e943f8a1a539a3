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

// The harness's stand-in for `document.all` is truthy. V8 can make the real thing.
const realHtmlDda = `try {
  require("v8").setFlagsFromString("--allow-natives-syntax");
  $262.IsHTMLDDA = eval("%GetUndetectable()");
} catch (notV8) {}`;

module.exports = (test) => {
  const { contents } = test;
  const prelude = [
    polyfill,
    contents.includes("createRealm") ? inNewRealms : "",
    contents.includes("IsHTMLDDA") ? realHtmlDda : "",
  ].join("\n");
  // Ahead of the harness's own files, which look up intrinsics as they load.
  test.contents = contents.replace(
    /^(["']use strict["'];)?/,
    (directive) => `${directive};${prelude}\n`,
  );
  return true;
};
