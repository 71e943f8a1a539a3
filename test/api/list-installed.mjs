// node list-installed.mjs ENTRY: prints what the entry installs on an engine without any helpers.
import { hostPrototypes, ownMembers } from "./own-members.mjs";

for (const [name, prototype] of Object.entries(hostPrototypes)) {
  delete globalThis[name];
  for (const key of Reflect.ownKeys(prototype)) {
    if (key !== Symbol.iterator && key !== Symbol.asyncIterator) delete prototype[key];
  }
}
await import(process.argv[2]);
const members = Object.entries(hostPrototypes).flatMap(([name, prototype]) =>
  ownMembers(name, globalThis[name], prototype),
);
console.log(JSON.stringify(members));
