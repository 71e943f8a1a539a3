<!-- A block of code from the manual, which can be edited and run. -->
<script setup>
import { nextTick, ref, useTemplateRef } from "vue";
import CodeEditor from "./CodeEditor.vue";
import Runner from "./Runner.vue";

const original = useTemplateRef("original");
const editor = useTemplateRef("editor");
const runner = useTemplateRef("runner");

/** The reader's version, once there is one. */
const edited = ref();

const getCode = () => edited.value ?? original.value.querySelector("code").textContent;

async function edit() {
  edited.value = getCode();
  await nextTick();
  editor.value.focus();
}

function reset() {
  edited.value = undefined;
  runner.value.clear();
}
</script>

<template>
  <div class="example panel">
    <div v-show="edited === undefined" ref="original"><slot /></div>
    <CodeEditor
      v-if="edited !== undefined"
      ref="editor"
      v-model="edited"
      label="The example's code"
      @run="runner.run()"
    />
    <Runner ref="runner" :get-code="getCode">
      <!-- One button for both, so that it keeps the keyboard's focus. -->
      <button type="button" @click="edited === undefined ? edit() : reset()">
        {{ edited === undefined ? "Edit" : "Reset" }}
      </button>
    </Runner>
  </div>
</template>

<style scoped>
.example :deep(div[class*="language-"]) {
  margin: 0;
  border-radius: 0;
}
</style>
