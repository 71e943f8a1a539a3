import { from } from "iterwise/extensions";

/**
 * A Query over the rows of a node-sqlite3-wasm statement. Each run prepares the statement, steps
 * its cursor on demand, and finalises it however the run ends.
 */
export const rowsOf = (database, sql, values) =>
  from(function* () {
    const statement = database.prepare(sql);
    try {
      yield* statement.iterate(values);
    } finally {
      statement.finalize();
    }
  });
