// Writes a value as text, much as it would be written in code. It runs no Query and no getter.

const MOST_ITEMS = 100;
const MOST_DEPTH = 6;

function list(items, printItem) {
  const texts = [];
  for (const item of items) {
    if (texts.length === MOST_ITEMS) return `${texts.join(", ")}, …`;
    texts.push(printItem(item));
  }
  return texts.join(", ");
}

function printObject(object, printPart) {
  if (object instanceof Error || object instanceof RegExp) return String(object);
  if (object instanceof Date) return `Date(${object.toJSON()})`;
  if (Array.isArray(object)) return `[${list(object, printPart)}]`;

  const name = object[Symbol.toStringTag] ?? object.constructor?.name ?? "Object";
  const isCollection = typeof object.size === "number" || ArrayBuffer.isView(object);
  if (isCollection && Symbol.iterator in object) return `${name}([${list(object, printPart)}])`;
  if (Symbol.iterator in object || Symbol.asyncIterator in object) return `[${name}]`;

  const properties = list(Object.keys(object), (key) => {
    const { get, value } = Object.getOwnPropertyDescriptor(object, key);
    return `${/^[\w$]+$/.test(key) ? key : JSON.stringify(key)}: ${get ? "[Getter]" : printPart(value)}`;
  });
  return `${name === "Object" ? "" : `${name} `}{${properties && ` ${properties} `}}`;
}

export function print(value, parents = []) {
  if (typeof value === "string") return JSON.stringify(value);
  if (typeof value === "bigint") return `${value}n`;
  if (typeof value === "function") return `[Function ${value.name}]`;
  if (Object.is(value, -0)) return "-0";
  if (typeof value !== "object" || value === null) return String(value);
  if (parents.includes(value)) return "[Circular]";
  if (parents.length === MOST_DEPTH) return "…";
  return printObject(value, (part) => print(part, [...parents, value]));
}
