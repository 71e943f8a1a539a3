// Reads a paged API with a limit on concurrent requests, and stops early. It serves the API itself.
// Run it with `node examples/paged-api.mjs`, after `npm run build`.
import { once } from "node:events";
import { createServer } from "node:http";
import { setTimeout as sleep } from "node:timers/promises";
import { fromAsync, range } from "iterwise/extensions";

const pageCount = 100;
const pageSize = 10;
let pagesServed = 0;
let active = 0;
let mostActive = 0;

const routes = {
  pages(page) {
    pagesServed++;
    const products = Array.from(range(1, pageSize + 1), (n) => `/products/${page * pageSize + n}`);
    return { products, next: page + 1 < pageCount ? `/pages/${page + 1}` : null };
  },
  async products(id) {
    mostActive = Math.max(mostActive, ++active);
    await sleep(10);
    active--;
    return { id, stock: id % 7 };
  },
};

const server = createServer(async ({ url }, response) => {
  const [, route, number] = url.split("/");
  response.end(JSON.stringify(await routes[route](Number(number))));
});
await once(server.listen(0, "127.0.0.1"), "listening");

async function get(path, signal) {
  const response = await fetch(`http://127.0.0.1:${server.address().port}${path}`, { signal });
  if (!response.ok) throw new Error(`${path}: status ${response.status}`);
  return response.json();
}

// A page is fetched only when the one before it has been used up.
async function* pages() {
  for (let path = "/pages/0"; path;) {
    const page = await get(path);
    yield page;
    path = page.next;
  }
}

try {
  const lowOnStock = await fromAsync(pages)
    .selectMany("products")
    .mapConcurrent((path, _, signal) => get(path, signal), { concurrency: 4 })
    .timeout(10_000)
    .filter(({ stock }) => stock < 1)
    .take(5) // Aborts the requests in flight, and closes `pages`.
    .map(({ id }) => id)
    .join(", ");

  console.log(`Low on stock: ${lowOnStock}`);
  console.log(
    `Fetched ${pagesServed} of ${pageCount} pages, with at most ${mostActive} product requests at a time`,
  );
} finally {
  server.close().closeAllConnections();
}
