import { pathToFileURL } from "node:url";
import { expect } from "chai";
import { Project, requireTool } from "./support/project.mjs";

describe("recipe: a SQLite cursor", function () {
  this.timeout(300_000);
  let rowsOf;
  let database;
  let orders;
  let statements;
  let rowsRead;
  const finalised = () => statements.map((statement) => statement.isFinalized);

  before(async () => {
    const project = new Project();
    project.copy("examples/sqlite-rows.mjs", "sqlite-rows.mjs");
    ({ rowsOf } = await import(pathToFileURL(project.path("sqlite-rows.mjs"))));
  });

  beforeEach(() => {
    database = new (requireTool("node-sqlite3-wasm").Database)();
    database.exec(`CREATE TABLE orders AS
      WITH RECURSIVE ids(id) AS (SELECT 1 UNION ALL SELECT id + 1 FROM ids WHERE id < 1000)
      SELECT id, id % 3 AS customer, id * 10 AS total FROM ids`);
    statements = [];
    rowsRead = 0;
    database.function("count_row", () => ++rowsRead);
    const prepare = database.prepare.bind(database);
    database.prepare = (sql) => (statements[statements.length] = prepare(sql));
    orders = rowsOf(database, "SELECT *, count_row() FROM orders WHERE id > ?", [0]);
  });
  afterEach(() => database.close());

  it("agrees with SQL's own grouping, and finalises the statement of each run", () => {
    const totals = orders.aggregateBy(
      "customer",
      () => 0,
      (sum, { total }) => sum + total,
    );
    expect(statements).to.eql([]);
    const [first, second] = [totals.toArray(), totals.toArray()];
    expect(finalised()).to.eql([true, true]);
    const bySql = database.all(
      "SELECT customer, sum(total) FROM orders GROUP BY 1 ORDER BY min(id)",
    );
    expect(first).to.eql(bySql.map(Object.values)).and.eql(second);
  });

  it("steps no further than it must, and finalises the cursor on leaving early", () => {
    const ids = orders.filter(({ customer }) => customer === 0).map(({ id }) => id);
    expect(ids.take(2).toArray()).to.eql([3, 6]);
    expect(rowsRead).to.equal(6);
    expect(finalised()).to.eql([true]);
  });

  it("holds the table while a run is open, and lets go of it on return()", () => {
    const run = orders.pairwise()[Symbol.iterator]();
    run.next();
    expect(() => database.exec("DROP TABLE orders")).to.throw("locked");
    run.return();
    expect(() => database.exec("DROP TABLE orders")).not.to.throw();
  });

  it("finalises both cursors when a callback throws", () => {
    const pairs = orders.zip(orders).assert(([{ id }]) => id < 5, "too many");
    expect(() => pairs.toArray()).to.throw("too many");
    expect(finalised()).to.eql([true, true]);
  });
});
