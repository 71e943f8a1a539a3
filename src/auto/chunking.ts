import { installOrWarn } from "../installer.js";
import { chunking } from "../shim/features/chunking.js";

installOrWarn([chunking]);
