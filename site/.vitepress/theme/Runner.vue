<!-- The Run button and what a run prints, which is only ever shown as text. -->
<script setup>
import { withBase } from "vitepress";
import { onUnmounted, ref } from "vue";
import { startRun } from "../../runner/start.mjs";

const props = defineProps({ getCode: Function });

const state = ref("idle");
const printed = ref([]);
let stop;

function clear() {
  stop?.();
  printed.value = [];
  state.value = "idle";
}

function run() {
  clear();
  state.value = "running";
  stop = startRun(props.getCode(), {
    packageUrl: new URL(withBase("/iterwise/"), location.href).href,
    onPrint: (item) => printed.value.push(item),
    onEnd: () => (state.value = "ended"),
  });
}

onUnmounted(clear);
defineExpose({ run, clear });
</script>

<template>
  <div class="runner" :data-state="state">
    <div class="buttons">
      <button type="button" class="main" title="Ctrl+Enter in the editor" @click="run">Run</button>
      <slot />
      <span v-if="state === 'running'" class="note">Running…</span>
    </div>
    <div role="log" class="output">
      <div v-for="{ kind, line, text } in printed" :class="['printed', kind]">
        <span class="note">{{ kind === "value" ? `line ${line}` : kind }}</span>
        <samp>{{ text }}</samp>
      </div>
      <div v-if="state === 'ended' && printed.length === 0" class="printed note">No output</div>
    </div>
  </div>
</template>

<style scoped>
.runner {
  border-top: 1px solid var(--vp-c-divider);
  background: var(--vp-code-block-bg);
}
.buttons {
  display: flex;
  gap: 8px;
  align-items: center;
  padding: 8px 24px;
}
.buttons :deep(button) {
  padding: 2px 14px;
  border: 1px solid var(--vp-c-divider);
  border-radius: 6px;
  font-size: 13px;
  font-weight: 600;
  background: var(--vp-c-bg);
}
.buttons :deep(button:hover) {
  border-color: var(--vp-c-brand-1);
}
.buttons .main {
  color: var(--vp-c-brand-1);
}
.output {
  max-height: 320px;
  overflow-y: auto;
}
.printed {
  display: flex;
  gap: 12px;
  padding: 4px 24px;
  border-top: 1px solid var(--vp-c-divider);
  background: var(--vp-c-bg);
}
.note {
  flex: none;
  min-width: 48px;
  font-size: 12px;
  color: var(--vp-c-text-2);
}
samp {
  font: 13px / 24px var(--vp-font-family-mono);
  white-space: pre-wrap;
  overflow-wrap: anywhere;
}
.error samp {
  color: var(--vp-c-danger-1);
}
</style>
