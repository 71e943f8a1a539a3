import { asyncExtensions } from "../extensions/forms/installed/async.js";
import { syncExtensions } from "../extensions/forms/installed/sync.js";
import { installOrWarn } from "../installing/installer.js";
import { allFeatures } from "../installing/features/all.js";

installOrWarn([...Object.values(allFeatures()), syncExtensions, asyncExtensions]);
