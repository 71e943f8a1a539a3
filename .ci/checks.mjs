import { tally } from "../scripts/tally.mjs";

await tally({
  lint: "npm run -s lint",
  format: "npm run -s format -- --check",
  types: "npm run -s typecheck",
  tests: "npm test",
  "test262, minified": "npm run -s test:262 -- --build minified --optional",
  engines: "npm run -s test:engines -- node bun chromium --no-skip",
  size: "npm run -s size",
});
