/** Drops the blank lines of printed code, and indents the others. People read it in a debugger. */
export function indented(code: string): string {
  const lines: string[] = [];
  let depth = 0;
  for (const untrimmed of code.split("\n")) {
    const line = untrimmed.trim();
    if (line.startsWith("}")) depth--;
    if (line !== "") lines.push("  ".repeat(depth) + line);
    if (line.endsWith("{")) depth++;
  }
  return lines.join("\n");
}
