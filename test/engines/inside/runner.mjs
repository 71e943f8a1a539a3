// The little of mocha that the suites use, in a form that every engine runs.

/** Runs the tests that `register` declares, and returns a `{ title, status, message }` for each. */
export async function runTests(register) {
  const tests = [];
  const groups = [];
  function add(title, body) {
    const path = [...groups.map((group) => group.title), title];
    tests.push({ title: path.join(" > "), body, groups: [...groups] });
  }
  globalThis.describe = (title, body) => {
    groups.push({ title, hooks: [] });
    body();
    groups.pop();
  };
  globalThis.beforeEach = (hook) => groups[groups.length - 1].hooks.push(hook);
  globalThis.it = Object.assign(add, { skip: (title) => add(title) });
  await register();

  const results = [];
  for (const { title, body, groups } of tests) {
    try {
      for (const hook of groups.flatMap((group) => group.hooks)) await hook();
      await body?.();
      results.push({ title, status: body ? "passed" : "skipped" });
    } catch (error) {
      results.push({ title, status: "failed", message: String(error) });
    }
  }
  return results;
}
