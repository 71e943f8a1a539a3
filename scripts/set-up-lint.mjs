// The linter reads types, and those of the plugin's source come from the plugin's own install.
import { installToolsOf } from "./install-tools.mjs";

installToolsOf("plugin");
