// The global types of every feature, and of the operators as methods.

import "./extensions-async.cjs";
import "./extensions-sync.cjs";
import "./index.cjs";

export {};
