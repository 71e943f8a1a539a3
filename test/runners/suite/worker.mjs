// Run by `workerd test`. It prints what each chain gives, or the name of its error.
import { channel, fromAsync, limiter, range, repeat } from "iterwise/extensions";

// A run that is never interrupted ends by itself, and so fails the test instead of hanging it.
const endless = fromAsync(repeat(0, 5e7));
const none = () => false;

const chains = {
  signal: () => endless.filter(none).withSignal(AbortSignal.timeout(20)).count(),
  "signal after timeout": () =>
    endless.timeout(1e6).filter(none).withSignal(AbortSignal.timeout(20)).count(),
  timeout: () => endless.filter(none).timeout(20).count(),
  limiter() {
    const { run } = limiter({ count: 2, perMs: 5 });
    return Promise.all([...range(5)].map((n) => run(() => n)));
  },
  rateLimit: () => fromAsync(range(5)).rateLimit({ count: 2, perMs: 5 }).toArray(),
  heartbeats: () =>
    fromAsync(channel())
      .keepAlive(2, () => "ping")
      .take(2)
      .toArray(),
  "lines of a body": () =>
    fromAsync(["one\ntwo"])
      .mergeMap((text) => new Response(text).body, { concurrency: 2 })
      .lines()
      .take(1)
      .toArray(),
  share() {
    const shared = fromAsync(range(3)).share();
    return Promise.all([shared.count(), shared.first()]);
  },
};

export default {
  async test() {
    const results = {};
    for (const [name, chain] of Object.entries(chains)) {
      results[name] = await chain().catch((error) => error.name);
    }
    console.log(JSON.stringify(results));
  },
};
