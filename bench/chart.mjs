// Draws ratios as a bar chart in SVG.

const width = 760;
const left = 380;
const top = 44;
const rowHeight = 28;

export function drawChart(bars) {
  const height = top + bars.length * rowHeight + 28;
  const scale = (width - left - 56) / Math.max(1, ...bars.map(({ value }) => value));
  const parity = (left + scale).toFixed(1);
  const rows = bars
    .toSorted((a, b) => b.value - a.value)
    .map(({ label, value }, row) => {
      const y = top + row * rowHeight;
      const length = Math.round(value * scale);
      return `<text x="${left - 10}" y="${y + 14}" text-anchor="end">${label}</text>
<rect x="${left}" y="${y}" width="${length}" height="20" fill="#2f6fb3"/>
<text x="${left + length + 6}" y="${y + 14}">${value.toFixed(1)}×</text>`;
    });
  return `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" font-family="sans-serif" font-size="13">
<rect width="100%" height="100%" fill="white"/>
<text x="16" y="24" font-weight="bold">How many times as fast iterwise is (geometric mean of the workloads)</text>
${rows.join("\n")}
<line x1="${parity}" x2="${parity}" y1="${top - 4}" y2="${height - 26}" stroke="black" stroke-dasharray="3"/>
<text x="${parity}" y="${height - 10}" text-anchor="middle">equal</text>
</svg>
`;
}
