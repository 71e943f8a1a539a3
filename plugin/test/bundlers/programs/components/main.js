import { render } from "svelte/server";
import { createSSRApp } from "vue";
import { renderToString } from "vue/server-renderer";
import SvelteTotals from "./Totals.svelte";
import VueTotals from "./Totals.vue";

const pages = [await renderToString(createSSRApp(VueTotals)), render(SvelteTotals).body];
console.log(JSON.stringify(pages.map((html) => html.match(/<p>(.*)<\/p>/)[1])));
