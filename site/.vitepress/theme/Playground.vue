<!-- A program, beside what the plugin's own transform makes of it. -->
<script>
import { ref } from "vue";
import { samples } from "../../playground/samples.mjs";

// It lives outside the component, so that an edit outlasts a visit to another page.
const source = ref(Object.values(samples)[0]);
</script>

<script setup>
import { computed, useTemplateRef, watch } from "vue";
import { transform } from "../../../plugin/src/transforming/transform.ts";
import { parseModule, withoutTypes } from "../../runner/syntax.mjs";
import CodeEditor from "./CodeEditor.vue";
import Runner from "./Runner.vue";

const sourceRunner = useTemplateRef("sourceRunner");
const compiledRunner = useTemplateRef("compiledRunner");

const compiled = computed(() => {
  try {
    return transform(withoutTypes(source.value), "playground.js", parseModule);
  } catch (error) {
    return { code: "", report: [], error: String(error) };
  }
});

watch(source, () => {
  sourceRunner.value.clear();
  compiledRunner.value.clear();
});
</script>

<template>
  <div class="samples">
    <button
      v-for="(sample, title) in samples"
      type="button"
      :aria-pressed="source === sample"
      @click="source = sample"
    >
      {{ title }}
    </button>
  </div>
  <div class="sides">
    <section class="panel" aria-label="Your program">
      <header>Your program</header>
      <CodeEditor v-model="source" label="The program's code" @run="sourceRunner.run()" />
      <Runner ref="sourceRunner" :get-code="() => source" />
    </section>
    <section class="panel" aria-label="After the plugin">
      <header>After the plugin</header>
      <div role="status">
        <div v-if="compiled.error" class="problem">{{ compiled.error }}</div>
        <div v-for="{ line, chain, reason } in compiled.report" :class="{ problem: reason }">
          Line {{ line }}, <code>{{ chain }}</code>
          {{ reason ? `is not compiled: ${reason}` : "is compiled." }}
        </div>
      </div>
      <CodeEditor :model-value="compiled.code" readonly />
      <Runner ref="compiledRunner" :get-code="() => compiled.code" />
    </section>
  </div>
</template>

<style scoped>
.samples {
  display: flex;
  flex-wrap: wrap;
  gap: 8px;
}
.samples button {
  padding: 2px 14px;
  border: 1px solid var(--vp-c-divider);
  border-radius: 16px;
  font-size: 14px;
}
.samples [aria-pressed="true"] {
  border-color: var(--vp-c-brand-1);
  background: var(--vp-c-brand-soft);
}
.sides {
  display: grid;
  grid-template-columns: minmax(0, 1fr);
  column-gap: 16px;
  align-items: start;
}
@media (min-width: 960px) {
  .sides {
    grid-template-columns: minmax(0, 2fr) minmax(0, 3fr);
  }
}
header,
[role="status"] > div {
  padding: 8px 24px;
  border-bottom: 1px solid var(--vp-c-divider);
  font-size: 14px;
}
header {
  font-weight: 600;
}
.problem {
  background: var(--vp-c-warning-soft);
}
</style>
