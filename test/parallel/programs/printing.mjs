// Leaves as abruptly as it can once its query has settled.
import { range } from "iterwise/extensions";
import { createPool } from "iterwise/parallel";

const [last] = process.argv.slice(2);
const pool = createPool(new URL("../workers/jobs.mjs", import.meta.url), { threads: 2 });
const query = pool.from([...range(99), last]).map(pool.jobs.print);
await query.count().catch(() => {});
console.log("settled");
process.exit();
