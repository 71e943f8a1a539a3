import { installOrWarn } from "../installer.js";
import { concat } from "../shim/features/concat.js";

installOrWarn([concat]);
