import { asyncExtensions } from "../extensions/async/methods.js";
import { syncExtensions } from "../extensions/sync/methods.js";
import { installOrWarn } from "../installer.js";
import { allFeatures } from "../shim/features/all.js";

installOrWarn([...Object.values(allFeatures()), syncExtensions, asyncExtensions]);
