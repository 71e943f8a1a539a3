// The import job's database: the products, and the rows that failed in the latest run.
import sqlite from "node-sqlite3-wasm";

export class Store {
  imported = 0;
  failed = 0;
  #database;

  constructor(file) {
    this.#database = new sqlite.Database(file);
    this.#database.exec(`
      CREATE TABLE IF NOT EXISTS products (id TEXT PRIMARY KEY, name TEXT, price REAL);
      CREATE TABLE IF NOT EXISTS failures (line INTEGER PRIMARY KEY, text TEXT, problem TEXT);
      DELETE FROM failures;
    `);
  }

  /** Writes all of the rows or none. One transaction is also far quicker than one for each row. */
  save(rows) {
    const database = this.#database;
    database.exec("BEGIN");
    try {
      for (const { line, text, record, price, problem } of rows) {
        if (problem) database.run("INSERT INTO failures VALUES (?, ?, ?)", [line, text, problem]);
        else
          database.run("REPLACE INTO products VALUES (?, ?, ?)", [record.id, record.name, price]);
      }
      database.exec("COMMIT");
    } finally {
      if (database.inTransaction) database.exec("ROLLBACK");
    }
    const failed = rows.filter((row) => row.problem).length;
    this.failed += failed;
    this.imported += rows.length - failed;
  }

  summary() {
    /** @type {{ problem: string, count: number, line: number }[]} */
    const problems = this.#database.all(`
      SELECT problem, count(*) AS count, min(line) AS line
      FROM failures GROUP BY problem ORDER BY line
    `);
    const lines = problems.map(
      ({ problem, count, line }) => `  ${count}, the first on line ${line}: ${problem}`,
    );
    return [`${this.imported} imported, ${this.failed} failed`, ...lines].join("\n");
  }

  close() {
    this.#database.close();
  }
}
