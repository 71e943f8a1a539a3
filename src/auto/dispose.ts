import { installOrWarn } from "../installer.js";
import { dispose } from "../shim/features/dispose.js";

installOrWarn([dispose]);
