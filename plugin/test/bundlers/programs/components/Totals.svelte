<script module lang="ts">
  import { from } from "iterwise/extensions";

  const defaults: number[] = from([4, 5, 6]).toArray();
</script>

<script lang="ts">
  let { prices = defaults } = $props();
  const total = $derived(from(prices).sum());
</script>

<p>{total} {from(prices).max()}</p>
