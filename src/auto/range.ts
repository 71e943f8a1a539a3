import { installOrWarn } from "../installer.js";
import { range } from "../shim/features/range.js";

installOrWarn([range]);
