// One run over one link, and all that can be seen of it afterwards.
import { PATIENCE_MS, runAllJobs, soon } from "../../unit/async-extensions/support/sources.mjs";

const sendFirst = (link) => link.send("a");
const ignore = () => {};

/**
 * `begin` comes before the run. `atFirst` is called for the first value, and leaves the loop by
 * returning true. `limit` adds the last step of the chain, if the ending needs one.
 */
export const endings = {
  "read to the end": { begin: sendFirst, atFirst: (link) => void (link.send("b"), link.end()) },
  "left early": { begin: sendFirst, atFirst: () => true, leaves: true },
  "a callback throws": {
    begin: sendFirst,
    atFirst() {
      throw new SyntaxError("from the callback");
    },
    leaves: true,
  },
  "it fails before the run": { begin: (link) => link.fail(), fails: true },
  "it fails during the run": { begin: sendFirst, atFirst: (link) => void link.fail(), fails: true },
  "a stall, then timeout": {
    begin: sendFirst,
    atFirst: ignore,
    limit: (query, { ms }) => query.timeout(ms),
    leaves: true,
    stallError: "TimeoutError",
  },
  "a stall, then an abort": {
    begin: sendFirst,
    atFirst: (_, controller) => void setImmediate(() => controller.abort()),
    limit: (query, { signal }) => query.withSignal(signal),
    leaves: true,
    stallError: "AbortError",
  },
  "never read": { begin: ignore, limit: (query) => query.take(0), leaves: true, isUnread: true },
};

export async function forAwait(source, visit) {
  for await (const value of source) if (visit(value)) break;
}

/** The source's state, what a next reader gets from it, and what the other end has seen by then. */
async function aftermathOf(link) {
  // A handle that was closed in one turn of the event loop is reported in the next.
  await runAllJobs().then(runAllJobs);
  const [isOpen, state] = [link.isOpen(), link.state()];
  let rest;
  if (isOpen) {
    const reading = link.readRest();
    link.send("z");
    link.end();
    rest = await soon(reading);
  }
  return {
    isOpen,
    state,
    rest,
    otherEnd: await soon(Promise.resolve(link.otherEnd?.())),
  };
}

/** Opens a link, and has `read(link, visit, limit)` bring it to an ending. */
export async function trial(open, ending, read, ms = 10) {
  const link = await open();
  const controller = new AbortController();
  const outcome = { text: "", error: undefined };
  const limit = (query) => ending.limit?.(query, { ms, signal: controller.signal }) ?? query;
  function visit(value) {
    const isFirst = outcome.text === "";
    outcome.text += value;
    return isFirst && ending.atFirst(link, controller);
  }

  try {
    await ending.begin(link);
    await soon(read(link, visit, limit)).catch(({ code, name, message }) => {
      outcome.error = typeof code === "string" ? code : name === "Error" ? message : name;
    });
    // On a busy machine, time can be up before the stall has begun.
    const wasTooSoon = outcome.error === "TimeoutError" && outcome.text === "" && ms < PATIENCE_MS;
    if (!wasTooSoon) return { outcome, aftermath: await aftermathOf(link) };
  } finally {
    link.dispose?.();
  }
  return trial(open, ending, read, ms * 4);
}
