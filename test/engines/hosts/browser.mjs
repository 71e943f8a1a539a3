// Browsers, without a driver: each page runs one job, posts the outcome, and goes on to the next.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { createServer } from "node:http";
import { join } from "node:path";
import { temporaryFolder } from "../../support/packed.mjs";
import { MODES } from "../project.mjs";
import { TIMEOUT } from "./command.mjs";

const scriptLoaders = (load) => `{
  "iterwise/auto": () => (${load})("/node_modules/iterwise/dist/iterwise.min.js"),
  "iterwise/extensions": async () => (await (${load})("/node_modules/iterwise/dist/iterwise.extensions.min.js"), iterwise),
  "iterwise/collections": async () => iterwise,
}`;

const addScriptTag = `(src) => new Promise((onload, onerror) =>
  document.head.append(Object.assign(document.createElement("script"), { src, onload, onerror })))`;

/** Writes a page for each way and mode, and lists them. */
function writeJobs(project) {
  const esmLoaders = project.loaders((_, file) => `import("${file}")`);
  const scriptModes = ["auto", "extensions"];
  const ways = [
    { way: "ESM, page", modes: MODES, loaders: esmLoaders },
    { way: "ESM, worker", modes: MODES, loaders: esmLoaders, worker: "module" },
    { way: "script, page", modes: scriptModes, loaders: scriptLoaders(addScriptTag) },
    {
      way: "script, worker",
      modes: scriptModes,
      loaders: scriptLoaders("importScripts"),
      worker: "classic",
    },
  ];
  const jobs = ways.flatMap(({ modes, ...way }) => modes.map((mode) => ({ ...way, mode })));
  return jobs.map(({ way, mode, loaders, worker }, index) => {
    const prelude = worker === "classic" ? 'importScripts("/suites.js");' : 'import "/suites.js";';
    const run = `${prelude} runMode("${mode}", ${loaders})`;
    if (worker) project.write(`worker-${index}.js`, `${run}.then(postMessage);`);
    const startWorker = `Object.assign(new Worker("/worker-${index}.js", { type: "${worker}" }), {
      onmessage: ({ data }) => finish(data),
      onerror: ({ message }) => finish(JSON.stringify({ crash: "worker: " + message })),
    });`;
    project.write(
      `page-${index}.js`,
      `async function finish(body) {
        await fetch("/${index}", { method: "POST", body });
        if (${index + 1 < jobs.length}) location.replace("/page-${index + 1}.html");
      }
      ${worker ? startWorker : `${run}.then(finish);`}`,
    );
    const page = `<!doctype html><body><script type="module" src="/page-${index}.js"></script>`;
    project.write(`page-${index}.html`, page);
    return { way, mode };
  });
}

async function serve(folder, onOutcome) {
  const server = createServer(async (request, response) => {
    const { pathname } = new URL(request.url, "http://127.0.0.1");
    if (request.method === "POST") {
      const body = Buffer.concat(await request.toArray()).toString();
      response.end();
      return onOutcome(Number(pathname.slice(1)), JSON.parse(body));
    }
    const file = join(folder, pathname);
    if (!/\.(html|js)$/.test(file) || !existsSync(file)) return response.writeHead(404).end();
    response.writeHead(200, {
      "content-type": `text/${file.endsWith(".js") ? "javascript" : "html"}; charset=utf-8`,
      "content-security-policy": "default-src 'self'",
      "cache-control": "max-age=600",
    });
    response.end(readFileSync(file));
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  return server;
}

/** Both browsers are set up to resolve no host name, so that they reach only our server. */
export function chromiumArguments(profile) {
  return [
    "--headless",
    "--disable-gpu",
    "--disable-quic",
    "--no-first-run",
    "--disable-background-networking",
    "--disable-component-update",
    "--disable-sync",
    "--no-proxy-server",
    "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1",
    `--user-data-dir=${profile}`,
    ...(process.getuid?.() === 0 ? ["--no-sandbox"] : []),
  ];
}

export function firefoxArguments(profile) {
  const preferences = {
    "network.dns.disabled": true,
    "network.proxy.type": 0,
    "network.captive-portal-service.enabled": false,
    "network.connectivity-service.enabled": false,
    "datareporting.policy.dataSubmissionEnabled": false,
    "browser.aboutwelcome.enabled": false,
    "browser.startup.homepage_override.mstone": "ignore",
  };
  const lines = Object.entries(preferences).map(
    ([name, value]) => `user_pref("${name}", ${JSON.stringify(value)});`,
  );
  writeFileSync(join(profile, "user.js"), lines.join("\n"));
  return ["--headless", "--no-remote", "--profile", profile];
}

export async function runBrowser(project, command, argumentsFor) {
  const jobs = writeJobs(project);
  const outcomes = [];
  let finish;
  const finished = new Promise((resolve) => (finish = resolve));
  const watchdog = setTimeout(() => finish(), TIMEOUT);
  const server = await serve(project.folder, (index, outcome) => {
    outcomes[index] = outcome;
    watchdog.refresh();
    if (index === jobs.length - 1) finish();
  });

  const url = `http://127.0.0.1:${server.address().port}/page-0.html`;
  const browser = spawn(command, [...argumentsFor(temporaryFolder()), url], {
    stdio: ["ignore", "ignore", "pipe"],
  });
  let log = "";
  browser.stderr.on("data", (text) => (log = (log + text).slice(-500)));
  // Its child processes share the pipe, so "close" waits for them to leave the profile too.
  const closed = once(browser, "close");
  await Promise.race([finished, closed]);
  clearTimeout(watchdog);
  browser.kill();
  await closed;
  server.close();
  server.closeAllConnections();
  return jobs.map((job, index) => ({
    ...job,
    ...(outcomes[index] ?? { crash: `no outcome\n${log}` }),
  }));
}
