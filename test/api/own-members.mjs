// Lists the members that classes have at run time, named as the compiler names them.

const upFrom = (value, steps) =>
  steps === 0 ? value : upFrom(Object.getPrototypeOf(value), steps - 1);

export const hostPrototypes = {
  Iterator: upFrom([].values(), 2),
  AsyncIterator: upFrom((async function* () {})(), 3),
};

/** The protocols' own members, and what every class has: these come from no feature. */
const givens = [
  "next",
  "return",
  "throw",
  "[Symbol.iterator]",
  "[Symbol.asyncIterator]",
  "constructor",
  "prototype",
  "name",
  "length",
];

function nameOf(key) {
  if (typeof key === "string") return key;
  // Where the host lacks the disposal symbols and nothing installed them, the registered ones serve.
  const name = Object.getOwnPropertyNames(Symbol).find((name) => Symbol[name] === key);
  return name ? `[Symbol.${name}]` : `[${key.description}]`;
}

const byText = (left, right) => (left < right ? -1 : 1);

/** Qualifies and sorts the names of a class's members. `statics` is absent if the class is. */
export function qualify(className, statics, methods) {
  const under = (owner, names) =>
    names.filter((name) => !givens.includes(name)).map((name) => `${owner}.${name}`);
  return [
    ...(statics ? [className, ...under(className, statics)] : []),
    ...under(`${className}.prototype`, methods),
  ].sort(byText);
}

export function ownMembers(className, constructor, prototype) {
  const namesIn = (owner) => Reflect.ownKeys(owner).map(nameOf);
  return qualify(className, constructor && namesIn(constructor), namesIn(prototype));
}
