<!-- Draws the lanes that scripts/manual/record.mjs noted in a run. -->
<script setup>
import { computed, onMounted, onUnmounted, ref, useTemplateRef } from "vue";

const { lanes } = defineProps({ call: String, lanes: Array });

const [LEFT, RIGHT, TOP, LANE_HEIGHT] = [110, 40, 52, 38];
const TICK_MS = 100;
const TICK_LABEL_WIDTH = 36;
const CHARACTER_WIDTH = 7.4;
const GAP = 2;

// The time axis follows the width of the page, and the text keeps its size.
const width = ref(686);
const figure = useTemplateRef("figure");
let observer;
onMounted(() => {
  observer = new ResizeObserver(([{ contentRect }]) => (width.value = contentRect.width));
  observer.observe(figure.value);
});
onUnmounted(() => observer.disconnect());

const lastTick = Math.round(Math.max(...lanes.map(({ marks }) => marks.at(-1).at)) / TICK_MS);
const ticks = Array.from({ length: lastTick + 1 }, (_, tick) => tick * TICK_MS);
const xOf = (ms) => LEFT + (ms / ticks.at(-1)) * (width.value - LEFT - RIGHT);
const hasLabel = (ms) => xOf(TICK_MS) - LEFT >= TICK_LABEL_WIDTH || ms % (2 * TICK_MS) === 0;
const height = TOP + (lanes.length - 0.35) * LANE_HEIGHT;

/** A mark is moved right of one that it would cover, and left of the drawing's edge. */
function place(marks) {
  let free = 0;
  return marks.map((mark) => {
    const size = mark.text ? Math.max(22, mark.text.length * CHARACTER_WIDTH + 10) : 8;
    const x = Math.min(Math.max(xOf(mark.at), free + size / 2), width.value - size / 2 - GAP);
    free = x + size / 2 + GAP;
    return { ...mark, x, size };
  });
}

const rows = computed(() =>
  lanes.map((lane, index) => ({ ...lane, y: TOP + index * LANE_HEIGHT, marks: place(lane.marks) })),
);

const inWords = lanes
  .map(({ label, marks }) => {
    const events = marks.map(({ at, kind, text }) => `${text || kind} at ${at} ms`);
    return `${label}: ${events.join(", ")}.`;
  })
  .join(" ");
</script>

<template>
  <figure ref="figure" class="timeline panel">
    <figcaption>{{ call }}</figcaption>
    <svg :viewBox="`0 0 ${width} ${height}`" role="img" :aria-label="inWords">
      <text x="24" y="18" class="label">ms</text>
      <g v-for="ms in ticks" :transform="`translate(${xOf(ms)})`" class="tick">
        <text v-if="hasLabel(ms)" y="18">{{ ms }}</text>
        <line y1="30" :y2="height - 8" />
      </g>
      <g
        v-for="{ label, start, marks, y } in rows"
        :transform="`translate(0 ${y})`"
        :class="['lane', { result: label === 'result' }]"
      >
        <text x="24" class="label">{{ label }}</text>
        <line :x1="xOf(start)" :x2="marks.at(-1).x" />
        <g v-for="{ kind, text, x, size } in marks" :transform="`translate(${x})`" :class="kind">
          <path v-if="kind === 'end'" d="M0-10v20" />
          <path v-else-if="kind === 'closed'" d="M-6-6L6 6M6-6L-6 6" />
          <template v-else>
            <rect :x="-size / 2" y="-11" :width="size" height="22" rx="11" />
            <text>{{ text }}</text>
          </template>
        </g>
      </g>
    </svg>
  </figure>
</template>

<style scoped>
figcaption {
  padding: 10px 24px;
  border-bottom: 1px solid var(--vp-c-divider);
  font: 13px / 20px var(--vp-font-family-mono);
  background: var(--vp-code-block-bg);
}
svg {
  font: 12px var(--vp-font-family-mono);
}
text {
  fill: var(--vp-c-text-1);
  text-anchor: middle;
  dominant-baseline: central;
}
.label {
  text-anchor: start;
}
.label,
.tick text {
  fill: var(--vp-c-text-2);
}
.tick line {
  stroke: var(--vp-c-divider);
}
.lane {
  --line: var(--vp-c-text-3);
}
.result {
  --line: var(--vp-c-brand-1);
}
.error,
.closed {
  --line: var(--vp-c-danger-1);
}
.lane :is(line, path, rect) {
  stroke: var(--line);
  stroke-width: 2;
  fill: color-mix(in srgb, var(--line) 12%, var(--vp-c-bg));
}
</style>
