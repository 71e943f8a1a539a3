// The script-tag file, which offers the extensions and the collections as the global `iterwise`.

import * as async from "./async.js";
import * as collections from "./collections/index.js";
import * as extensions from "./index.js";

Object.assign(globalThis, { iterwise: { ...collections, ...extensions, async } });
