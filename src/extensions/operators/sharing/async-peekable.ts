import { ignore } from "../../../shim/async/flow.js";
import { AsyncStage, type Sink } from "../../../shim/async/stage.js";
import { DONE } from "../../../shim/done.js";
import { requireCount } from "../../contract/arguments.js";
import { handOut } from "../../async/operator.js";
import { give, routine } from "../../async/stages/routine.js";
import { RingBuffer } from "../../collections/ring-buffer.js";

export function createPeekable(source: AsyncStage): object {
  // For each call in turn, how many values it peeks at, or -1 for `next()`.
  const calls = new RingBuffer<number>();
  const answers = routine([source], function* () {
    const ahead = new RingBuffer<unknown>();
    for (;;) {
      const count = calls.shift()!;
      if (count < 0) {
        const value = ahead.size > 0 ? ahead.shift() : yield source;
        if (value === DONE) return;
        yield give(value);
        continue;
      }
      try {
        for (let value; ahead.size < count && (value = yield source) !== DONE;) ahead.push(value);
        yield give(
          Array.from({ length: Math.min(count, ahead.size) }, (_, index) => ahead.at(index)),
        );
      } catch (error) {
        // It is this call's error alone: what was peeked at can still be read.
        yield give({ error });
      }
    }
  });
  const ask = (count: number, sink: Sink): void => {
    if (!answers.ended) calls.push(count);
    answers.pull(sink);
  };
  const stage = new AsyncStage((sink) => ask(-1, sink), answers);
  // A peek may be pending beside a chain that reads it.
  stage.isolate();
  const peekMany = async (count: number): Promise<unknown[]> => {
    let wanted: number;
    try {
      wanted = requireCount("peekMany", "count", count);
    } catch (error) {
      await stage.close()?.catch(ignore);
      throw error;
    }
    const answer = await new Promise((resolve) => ask(wanted, (_, values = []) => resolve(values)));
    if (Array.isArray(answer)) return answer;
    throw (answer as { error: unknown }).error;
  };
  const peek = (): Promise<unknown> =>
    peekMany(1).then((values) => ({ value: values[0], done: values.length === 0 }));
  return Object.assign(handOut(stage), { peek, peekMany });
}
