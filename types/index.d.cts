// The global types of every feature.
//
// Each feature adds its members through `extends`. Where the program's `lib` has a member too, the
// lib's then hides ours. Declared directly, the two would merge as overloads, and break calls on unions.

import "./async.cjs";
import "./range.cjs";
import "./standard.cjs";

export {};
