// Turns timings, as { workload: { contender: milliseconds } }, into ratios and Markdown tables.

const geometricMean = (values) =>
  Math.exp(values.reduce((sum, value) => sum + Math.log(value), 0) / values.length);

/** How many times faster `ours` is than the fastest of `peers`, on each workload that they share. */
export function compare(timings, { ours, peers }) {
  const ratios = Object.values(timings)
    .map((row) => Math.min(...peers.map((peer) => row[peer] ?? Infinity)) / row[ours])
    .filter(Number.isFinite);
  return ratios.length > 0
    ? { mean: geometricMean(ratios), worst: Math.min(...ratios) }
    : undefined;
}

export function table(rows) {
  const widths = rows[0].map((_, column) => Math.max(...rows.map((row) => row[column].length)));
  const line = (cells) => `| ${cells.map((cell, i) => cell.padEnd(widths[i])).join(" | ")} |`;
  const rule = widths.map((width) => "-".repeat(width));
  return [rows[0], rule, ...rows.slice(1)].map(line).join("\n");
}

export function report(suite, timings) {
  const contenders = Object.keys(suite.contenders).filter((name) =>
    Object.values(timings).some((row) => name in row),
  );
  const times = Object.entries(timings).map(([workload, row]) => [
    workload,
    ...contenders.map((name) => row[name]?.toFixed(2) ?? ""),
  ]);
  const ratios = suite.comparisons.flatMap((comparison) => {
    const ratio = compare(timings, comparison);
    return ratio ? [[comparison.label, ratio.mean.toFixed(2), ratio.worst.toFixed(2)]] : [];
  });
  return [
    table([["Milliseconds", ...contenders], ...times]),
    table([["Times as fast as", "Geometric mean", "Worst workload"], ...ratios]),
  ].join("\n\n");
}
