/**
 * `Then` if nothing was inferred for `Place`, and otherwise `Else`. By this a data-last operator tells
 * whether its call stands in a `pipe`, at the start of a `flow`, or alone.
 */
export type IfNone<Place, Then, Else> = [Place] extends [never] ? Then : Else;

/** What is left of `Value` once a guard has said that it is a `Guarded`. */
export type AfterGuard<Value, Guarded> = Value extends Guarded
  ? Value
  : Guarded extends Value
    ? Guarded
    : Value & Guarded;
