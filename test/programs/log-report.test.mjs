import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { expect } from "chai";
import { temporaryFolder } from "../support/packed.mjs";
import { runExample } from "../support/run-example.mjs";

const LINES = [
  '{"route":"/café","status":503,"ms":20.5}',
  '{"route":"/","status":200,"ms":10}',
  '{"route":"/","status":404,"ms":30}',
];
const TEXT = `${LINES.join("\n")}\n`;
const REPORT = `\
/: 2 requests, 0 failed, 20.0 ms on average
/café: 1 requests, 1 failed, 20.5 ms on average
`;

describe("examples/log-report.mjs", () => {
  const path = join(temporaryFolder(), "access.log");
  function reportOn(content) {
    writeFileSync(path, content);
    return runExample("log-report.mjs", [path]);
  }

  it("reads its sample of 600,000 lines in a 16 MB heap", () => {
    const stdout = `\
/: 299940 requests, 0 failed, 50.0 ms on average
/search: 200000 requests, 4000 failed, 70.0 ms on average
/cart: 100000 requests, 2000 failed, 70.0 ms on average
Bad records: 60, the first on line 10000: it is not a valid JSON object
`;
    const run = runExample("log-report.mjs", [], ["--max-old-space-size=16"]);
    expect(run).to.eql({ status: 0, stdout, stderr: "" });
  });

  const readable = {
    "plain text": TEXT,
    gzip: gzipSync(TEXT),
    "gzip files that were joined": Buffer.concat(LINES.map((line) => gzipSync(`${line}\n`))),
    "blank lines and no final break": LINES.join("\n \n"),
    "accents that are characters of their own": TEXT.normalize("NFD"),
    "joined files that each have a byte-order mark": LINES.map((line) => `\uFEFF${line}\n`).join(
      "",
    ),
    "UTF-16 from Windows": gzipSync(Buffer.from(`\uFEFF${LINES.join("\r\n")}`, "utf16le")),
  };
  for (const [name, content] of Object.entries(readable)) {
    it(`reads ${name}`, () => {
      expect(reportOn(content)).to.eql({ status: 0, stdout: REPORT, stderr: "" });
    });
  }

  it("skips and counts bad records", () => {
    const bad = ['{"route":"/","sta', "null", "[]", '{"route":"/","status":200,"ms":"9"}'];
    const stdout = `${REPORT}\
Bad records: 3, the first on line 5: it is not a valid JSON object
Bad records: 1, the first on line 8: "ms" must be a number, with no quotes
`;
    expect(reportOn(`${TEXT}\n${bad.join("\n")}`)).to.eql({ status: 0, stdout, stderr: "" });
  });

  it("names Windows-1252 as the cause, and does not merge the routes that it spoils", () => {
    const content = Buffer.from(`${TEXT}${LINES[0].replace("é", "è")}`, "latin1");
    const stdout = `\
/: 2 requests, 0 failed, 20.0 ms on average
Bad records: 2, the first on line 1: "route" is not UTF-8. Save the file as UTF-8
`;
    expect(reportOn(content)).to.eql({ status: 0, stdout, stderr: "" });
  });

  const refused = {
    "UTF-16 with no byte-order mark": [Buffer.from(TEXT, "utf16le"), "Save the file as UTF-8"],
    "a truncated file": [gzipSync(TEXT).subarray(0, -12), "the file is truncated"],
    "a wrong checksum": [gzipSync(TEXT).fill(0, gzipSync(TEXT).length - 8), "gzip data is damaged"],
    "an empty file": ["", "no line is a JSON object"],
    "a log of another kind": ["GET / 200\n", "no line is a JSON object"],
  };
  for (const [name, [content, message]] of Object.entries(refused)) {
    it(`refuses ${name}, and prints no totals`, () => {
      const { status, stdout, stderr } = reportOn(content);
      expect({ status, stdout }).to.eql({ status: 1, stdout: "" });
      expect(stderr).to.include(path).and.include(message);
    });
  }

  it("names a file that is missing", () => {
    const stderr = "log-report: gone.gz: there is no such file\n";
    expect(runExample("log-report.mjs", ["gone.gz"])).to.eql({ status: 1, stdout: "", stderr });
  });
});
