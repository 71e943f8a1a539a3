import { mount } from "svelte";
import { createApp } from "vue";
import SvelteTotals from "../components/Totals.svelte";
import VueTotals from "../components/Totals.vue";
import { cities, countLater, total } from "../orders.ts";

createApp(VueTotals).mount("#vue");
mount(SvelteTotals, { target: document.querySelector("#svelte") });
document.querySelector("#script").textContent = [total, cities, await countLater()].join(" ");
