import { expect } from "chai";
import { Project } from "./support/project.mjs";

const LINES = ["id,city,total", "1,Zürich,10.1", '2,"Rome, IT",30', "3,Zürich,20.2", "4,Oslo,30"];
const TEXT = `${LINES.join("\n")}\n`;
const TOTALS = "Zürich\t30.3\nOslo\t30\nRome, IT\t30\n";
const separatedBy = (delimiter) => TEXT.replaceAll(/,(?! )/g, delimiter);
const utf16 = () => Buffer.from(`\uFEFF${TEXT}`, "utf16le");

describe("recipe: a CSV file as a stream", function () {
  this.timeout(300_000);
  let project;
  before(() => {
    project = new Project(["csv-parse"]);
    project.copy("examples/csv-totals.mjs", "csv-totals.mjs");
  });
  const run = (content, ...flags) =>
    project.spawn(...flags, "csv-totals.mjs", project.write("in.csv", content), "city", "total");

  const readable = {
    commas: TEXT,
    "a byte-order mark before a quoted header": `\uFEFF${TEXT.replace("id", '"id"')}`,
    semicolons: separatedBy(";"),
    "a header in capitals": TEXT.replace("city,total", "CITY,Total"),
    tabs: separatedBy("\t"),
    "blank lines and empty rows": `\n${LINES.join("\n\n")}\n,,\n  \n`,
    "all that a spreadsheet adds": `\uFEFF${separatedBy(";")};;\n\n`.replaceAll("\n", "\r\n"),
    "UTF-16, little-endian": utf16(),
    "UTF-16, big-endian": utf16().swap16(),
  };
  for (const [name, content] of Object.entries(readable)) {
    it(`reads ${name}`, () => {
      expect(run(content)).to.include({ stdout: TOTALS, stderr: "", status: 0 });
    });
  }

  const refused = {
    "a decimal comma": [separatedBy(";").replace("20.2", "20,2"), 'line 4: write "20,2" as a'],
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
    const { status, stderr } = project.spawn("csv-totals.mjs", "gone.csv", "city", "total");
    expect(status).to.equal(1);
    expect(stderr).to.match(/^csv-totals: .*gone\.csv.*\n$/);
  });

  it("reads a 40 MB file in a 24 MB heap", () => {
    const rows = ["Oslo,1", "Zürich,2"].map((row) => `${row},${"x".repeat(200)}\n`).join("");
    const large = `city,total,note\n${rows.repeat(100_000)}`;
    const { stdout, stderr } = run(large, "--max-old-space-size=24");
    expect(stdout, stderr).to.equal("Zürich\t200000\nOslo\t100000\n");
  });
});
