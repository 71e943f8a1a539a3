import { installOrWarn } from "../installer.js";
import { standardFeatures } from "../shim/features/standard.js";

installOrWarn(Object.values(standardFeatures));
