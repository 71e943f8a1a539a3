import { installOrWarn } from "../installer.js";
import { includes } from "../shim/features/includes.js";

installOrWarn([includes]);
