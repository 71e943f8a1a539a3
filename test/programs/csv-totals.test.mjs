import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect } from "chai";
import { installToolsOf } from "../../scripts/install-tools.mjs";
import { temporaryFolder } from "../support/packed.mjs";
import { runExample } from "../support/run-example.mjs";

const LINES = ["id,city,total", "1,Zürich,10.1", '2,"Rome, IT",30', "3,Zürich,20.2", "4,Oslo,30"];
const TEXT = `${LINES.join("\n")}\n`;
const TOTALS = "Zürich\t30.3\nOslo\t30\nRome, IT\t30\n";
const separatedBy = (delimiter) => TEXT.replaceAll(/,(?! )/g, delimiter);
const utf16 = () => Buffer.from(`\uFEFF${TEXT}`, "utf16le");

describe("examples/csv-totals", () => {
  const path = join(temporaryFolder(), "in.csv");
  before(() => installToolsOf("examples/csv-totals"));
  const runOn = (file, args = [], flags = []) =>
    runExample("csv-totals/csv-totals.mjs", [file, "city", "total", ...args], flags);
  function run(content, args, flags) {
    writeFileSync(path, content);
    return runOn(path, args, flags);
  }

  const readable = {
    commas: TEXT,
    "a byte-order mark before a quoted header": `\uFEFF${TEXT.replace("id", '"id"')}`,
    semicolons: separatedBy(";"),
    "a header in capitals": TEXT.replace("city,total", "CITY,Total"),
    tabs: separatedBy("\t"),
    "blank lines and empty rows": `\n${LINES.join("\n\n")}\n,,\n  \n`,
    "all that a spreadsheet adds": `\uFEFF${separatedBy(";")};;\n\n`.replaceAll("\n", "\r\n"),
    "a title above the header": `Orders of "March", by city\n\n${separatedBy(";")}`,
    "Excel's line that names the separator": `sep=,\n${TEXT}`,
    "a header that comes twice": TEXT.replace("3,Z", `${LINES[0]}\n3,Z`),
    "a line break in the header": TEXT.replace("id", '"order\nid"'),
    "two spellings of one accent": TEXT.replace("ü", "u\u0308"),
    "a no-break space": TEXT.replace("Rome, IT", "Rome,\u00A0IT "),
    "decimal commas": separatedBy(";").replaceAll(".", ","),
    "UTF-16, little-endian": utf16(),
    "UTF-16, big-endian": utf16().swap16(),
  };
  for (const [name, content] of Object.entries(readable)) {
    it(`reads ${name}`, () => {
      expect(run(content)).to.include({ stdout: TOTALS, stderr: "", status: 0 });
    });
  }

  const amounts = [
    { cells: ["1.250", "0,5"], total: 1250.5 },
    { cells: ["1.250", "0.5"], total: 1.75 },
    { cells: ["1,250", "1,000.5"], total: 2250.5 },
    { cells: ["1.000.000", "1.250"], total: 1_001_250 },
    { cells: ["0.250", "1.250"], total: 1.5 },
    { cells: ["1\u202F250,5", "\u22121"], total: 1249.5 },
    { cells: ["1'250.5", "1e3"], total: 2250.5 },
    { cells: ["1.250"], total: 1250, args: ["--decimal=comma"] },
    { cells: ["1.250"], total: 1.25, args: ["--decimal=point"] },
  ];
  for (const { cells, total, args = [] } of amounts) {
    it(`adds up ${[...cells, ...args].join(" and ")}`, () => {
      const content = ["city;total", ...cells.map((cell) => `Köln;${cell}`)].join("\n");
      expect(run(content, args)).to.eql({ stdout: `Köln\t${total}\n`, stderr: "", status: 0 });
    });
  }

  const refused = {
    "an amount with two readings": [
      "city;total\nOslo;7\nKöln;1.250\n",
      'line 3: "1.250" may be 1.25 or 1250. Pass --decimal',
    ],
    "a row of totals with a label": [
      `${TEXT},Total,90.3\n`,
      'line 6: "Total" looks like a row of totals',
    ],
    "a bad amount under a title": [
      `Orders\n${TEXT.replace("10.1", "$5")}`,
      'line 3: write "$5" as a',
    ],
    "both decimal marks": [separatedBy(";").replace("20.2", "20,2"), 'line 4: write "20,2" as a'],
    "a missing amount": [TEXT.replace("10.1", ""), 'line 2: write "" as a'],
    "a missing column": [TEXT.replace("city", "town"), 'must name "city" once'],
    "a row of totals": [`${TEXT}Total,,90.3\n`, 'line 6: "city" is empty'],
    "a short row": [`${TEXT}5,Oslo\n`, "line 6"],
    "a legacy code page": [Buffer.from(TEXT, "latin1"), "save the file as UTF-8"],
    "an empty file": ["", "the file is empty"],
  };
  for (const [name, [content, message]] of Object.entries(refused)) {
    it(`refuses ${name}, and prints no totals`, () => {
      const { status, stdout, stderr } = run(content);
      expect({ status, stdout }).to.eql({ status: 1, stdout: "" });
      expect(stderr).to.include(message);
    });
  }

  it("names a file that is missing", () => {
    const { status, stderr } = runOn("gone.csv");
    expect(status).to.equal(1);
    expect(stderr).to.match(/^csv-totals: .*gone\.csv.*\n$/);
  });

  it("reads a 40 MB file in a 24 MB heap", () => {
    const rows = ["Oslo,1", "Zürich,2"].map((row) => `${row},${"x".repeat(200)}\n`).join("");
    const large = `city,total,note\n${rows.repeat(100_000)}`;
    const { stdout, stderr } = run(large, [], ["--max-old-space-size=24"]);
    expect(stdout, stderr).to.equal("Zürich\t200000\nOslo\t100000\n");
  });
});
