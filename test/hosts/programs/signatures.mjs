// Lists the name and length of every pure and installed member.
import "iterwise/extensions/auto";
import * as pure from "iterwise";

function signaturesOf({ Iterator, AsyncIterator }) {
  const prototypes = [Iterator.range(0, 1), Iterator.concat(), AsyncIterator.from([]).drop(0)];
  const owners = [Iterator, AsyncIterator].flatMap((owner) => [owner, owner.prototype]);
  return [{ Iterator, AsyncIterator }, ...owners, ...prototypes.map(Object.getPrototypeOf)]
    .flatMap((owner) => Reflect.ownKeys(owner).map((key) => [key, owner[key]]))
    .filter(([, member]) => typeof member === "function")
    .map(([key, { name, length }]) => `${String(key)}: ${name}/${length}`);
}

export const run = async () => [...signaturesOf(pure), ...signaturesOf(globalThis)];
