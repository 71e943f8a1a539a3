<template>
  <p>{{ total }} {{ from(prices).max() }}</p>
</template>

<script setup lang="ts">
import { from } from "iterwise/extensions";
import { computed } from "vue";

interface Props {
  prices?: number[];
}

// A default is moved out of the component's setup, and so can use nothing declared in it.
const props = withDefaults(defineProps<Props>(), { prices: () => from([1, 2, 3]).toArray() });
const total = computed(() => from<number>(props.prices).sum());
</script>
