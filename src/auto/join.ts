import { installOrWarn } from "../installer.js";
import { join } from "../shim/features/join.js";

installOrWarn([join]);
