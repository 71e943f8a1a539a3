import { installOrWarn } from "../installer.js";
import { zip } from "../shim/features/zip.js";

installOrWarn([zip]);
