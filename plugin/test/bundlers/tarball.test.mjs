import { checkTarball } from "../../../test/support/tarball-checks.mjs";
import { pluginTarball } from "./support/project.mjs";

describe("the plugin's tarball", () => checkTarball(pluginTarball));
