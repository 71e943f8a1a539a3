import { packedTarball } from "../support/packed.mjs";
import { checkTarball } from "../support/tarball-checks.mjs";

describe("the tarball", () => checkTarball(packedTarball));
