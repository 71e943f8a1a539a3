// The types by which the compiler checks an operator's body against the operator's signatures.

/** What an operator is declared as: a function whose first parameter is the source. */
export type Signatures = (source: never, ...args: never) => unknown;

/** Each overload, as its parameters and its result. TypeScript has no way to match any number. */
type Overloads<F> = F extends {
  (...args: infer P1): infer R1;
  (...args: infer P2): infer R2;
  (...args: infer P3): infer R3;
  (...args: infer P4): infer R4;
  (...args: infer P5): infer R5;
  (...args: infer P6): infer R6;
  (...args: infer P7): infer R7;
  (...args: infer P8): infer R8;
  (...args: infer P9): infer R9;
  (...args: infer P10): infer R10;
  (...args: infer P11): infer R11;
  (...args: infer P12): infer R12;
}
  ? | [P1, R1]
    | [P2, R2]
    | [P3, R3]
    | [P4, R4]
    | [P5, R5]
    | [P6, R6]
    | [P7, R7]
    | [P8, R8]
    | [P9, R9]
    | [P10, R10]
    | [P11, R11]
    | [P12, R12]
  : never;

type Head<List extends unknown[]> = List extends [] ? never : List[0];
type Rest<List extends unknown[]> = List extends []
  ? []
  : List extends [unknown?, ...infer Others]
    ? Others
    : List;
type HasPlaces<List extends unknown[]> = List extends unknown
  ? "0" extends keyof List
    ? true
    : never
  : never;

/** One list of parameters, each of which takes what any of the `Lists` has in its place. */
type Widest<Lists extends unknown[]> = [Lists] extends [[]]
  ? []
  : [HasPlaces<Lists>] extends [never]
    ? Lists[number][]
    : [] extends Lists
      ? [Head<Lists>?, ...Widest<Rest<Lists>>]
      : [Head<Lists>, ...Widest<Rest<Lists>>];

/** The arguments that follow the source, with `unknown` for the type of the values. */
export type ArgumentsOf<F> =
  Widest<Rest<Overloads<F>[0]>> extends infer List extends unknown[] ? List : never;

export type ResultOf<F> = Overloads<F>[1];

/** The declared type of an async twin. The build derives its public type from its operator's. */
export type Twin<Operator> = (source: unknown, ...args: ArgumentsOf<Operator>) => unknown;

/**
 * An operator's body. It checks the arguments of a call, touches no source, and gives what the engine
 * then applies to the source, for each run. `caller` is the name for messages.
 */
export type Body<F, Apply> = (caller: string, ...args: ArgumentsOf<F>) => Apply;

type Count<List extends unknown[]> = Required<List>["length"];

/** TypeScript lets a function leave out parameters. A body that does so would ignore an argument. */
export type Complete<Written extends (...args: never) => unknown, F> =
  ArgumentsOf<F> extends []
    ? unknown
    : number extends Count<Parameters<Written>> | Count<ArgumentsOf<F>>
      ? unknown
      : Count<Parameters<Written>> extends Count<[string, ...ArgumentsOf<F>]>
        ? unknown
        : "a body with a parameter for each argument of the operator";
