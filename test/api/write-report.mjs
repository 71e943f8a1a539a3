import { writeFileSync } from "node:fs";
import { createReport, reportFile } from "./report.mjs";

writeFileSync(reportFile, createReport());
