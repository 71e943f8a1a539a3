import { AsyncIterator } from "iterwise";

/** The values of a store or an index. The cursor moves only when the next value is asked for. */
export async function* valuesOf(store, range) {
  const request = store.openCursor(range);
  for (;;) {
    const cursor = await new Promise((resolve, reject) => {
      request.onsuccess = () => resolve(request.result);
      request.onerror = () => reject(request.error);
    });
    if (cursor === null) return;
    yield cursor.value;
    cursor.continue();
  }
}

/** Reads no further than the last order that it needs. */
export const firstUnpaid = (database, count) =>
  AsyncIterator.from(valuesOf(database.transaction("orders").objectStore("orders")))
    .filter((order) => !order.paid)
    .take(count)
    .toArray();
