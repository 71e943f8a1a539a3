import { cities, countLater, fail, total } from "./orders.ts";

let stack;
try {
  fail();
} catch (error) {
  stack = error.stack;
}
console.log(JSON.stringify({ values: [total, cities, await countLater()], stack }));
