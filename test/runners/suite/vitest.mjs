import { pathToFileURL } from "node:url";
import * as extensions from "iterwise/extensions";
import * as parallel from "iterwise/parallel";
import { vi } from "vitest";
import { defineTests } from "./suite.cjs";

defineTests({ ...extensions, ...parallel, jobsUrl: pathToFileURL("jobs.cjs") }, vi);
