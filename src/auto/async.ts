import { installOrWarn } from "../installer.js";
import { async } from "../shim/features/async.js";

installOrWarn([async]);
