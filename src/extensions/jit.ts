// Once imported, hot sync Queries run in loops compiled for them.

import { useCompiler } from "./sync/row.js";
import { LoopCompiler } from "./compiling/jit/compiler.js";

useCompiler(new LoopCompiler({ warmUp: 12, minAhead: 96, hot: 8192 }));
