<!-- Coloured code. Unless it is read-only, a transparent text area lies over it. -->
<script setup>
import { computed, useTemplateRef } from "vue";

defineProps({ label: String, readonly: Boolean });
const emit = defineEmits(["run"]);
const code = defineModel({ type: String });

const TOKEN = new RegExp(
  [
    /(?<comment>\/\/.*|\/\*[^]*?\*\/)/,
    /(?<string>"(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])*'|`(?:\\.|[^`\\])*`)/,
    /(?<keyword>(?<!\.)\b(?:as|async|await|break|catch|class|const|continue|else|export|finally|for|from(?= ")|function|if|import|let|new|of|return|throw|try|type|while|yield)\b|=>)/,
    /(?<constant>\b(?:\d[\d_.]*n?|true|false|null|undefined)\b)/,
    /(?<call>[\w$]+(?=\())/,
    /(?<plain>[\w$]+|\s+|.)/,
  ]
    .map(({ source }) => source)
    .join("|"),
  "g",
);

const tokens = computed(() =>
  [...code.value.matchAll(TOKEN)].map(({ groups }) =>
    Object.entries(groups).find(([, text]) => text !== undefined),
  ),
);

const area = useTemplateRef("area");
defineExpose({ focus: () => area.value.focus({ preventScroll: true }) });
</script>

<template>
  <div class="code-editor" :class="{ readonly }">
    <div class="sheet">
      <!-- The last break gives an empty last line its height. -->
      <pre
        :aria-hidden="!readonly"
      ><span v-for="[kind, text] in tokens" :class="kind">{{ text }}</span>{{ "\n" }}</pre>
      <textarea
        v-if="!readonly"
        ref="area"
        v-model="code"
        :aria-label="label"
        wrap="off"
        spellcheck="false"
        autocapitalize="off"
        autocomplete="off"
        @keydown.ctrl.enter.prevent="emit('run')"
        @keydown.meta.enter.prevent="emit('run')"
      />
    </div>
  </div>
</template>

<style scoped>
.code-editor {
  overflow-x: auto;
  background: var(--vp-code-block-bg);
}
.code-editor:focus-within {
  outline: 1px solid var(--vp-c-brand-1);
  outline-offset: -1px;
}
.sheet {
  position: relative;
  width: max-content;
  min-width: 100%;
  min-height: 100%;
}
pre,
textarea {
  margin: 0;
  padding: 20px 24px;
  font: 14px / var(--vp-code-line-height) var(--vp-font-family-mono);
  white-space: pre;
}
/* Safari on a phone zooms in on a field with smaller text. */
@media (pointer: coarse) {
  pre,
  textarea {
    font-size: 16px;
  }
}
.readonly .sheet {
  width: auto;
}
.readonly pre {
  white-space: pre-wrap;
  overflow-wrap: anywhere;
}
textarea {
  position: absolute;
  inset: 0;
  width: 100%;
  height: 100%;
  overflow: hidden;
  resize: none;
  color: transparent;
  caret-color: var(--vp-c-text-1);
  background: none;
}
.comment {
  color: light-dark(#6a737d, #8b949e);
}
.string {
  color: light-dark(#032f62, #a5d6ff);
}
.keyword {
  color: light-dark(#d73a49, #ff7b72);
}
.constant {
  color: light-dark(#005cc5, #79c0ff);
}
.call {
  color: light-dark(#6f42c1, #d2a8ff);
}
</style>
