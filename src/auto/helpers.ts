import { installOrWarn } from "../installer.js";
import { helpers } from "../shim/features/helpers.js";

installOrWarn([helpers]);
