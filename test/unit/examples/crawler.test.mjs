import { expect } from "chai";
import { runExample } from "../../support/run-example.mjs";

describe("examples/crawler.mjs", () => {
  let run;
  let waits;
  before(() => {
    run = runExample("crawler.mjs");
    const repeats = [...run.stdout.matchAll(/^Asked again for (\S+) after (\d+) ms$/gm)];
    waits = Object.fromEntries(repeats.map(([, path, ms]) => [path, Number(ms)]));
  });

  // The server closes no stalled request, so one that the crawler left open would keep it alive.
  it("ends by itself", () => {
    expect(run).to.include({ status: 0, stderr: "" });
  });

  it("counts each line of the twelve logs once, though two are cut short", () => {
    expect(run.stdout).to.include("Map(3) { 'INFO' => 36, 'WARN' => 12, 'ERROR' => 12 }");
  });

  it("asks again after a 429, a 503, a stall and a broken connection", () => {
    const paths = ["/repos?page=2", "/repos?page=3", "/logs/2", "/logs/3", "/logs/5"];
    expect(waits).to.include.all.keys(paths);
  });

  it("waits for the second that Retry-After asks for", () => {
    expect(waits["/repos?page=2"]).to.be.at.least(990); // A timer may fire a little early.
  });
});
