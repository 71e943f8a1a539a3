import { svelte } from "@sveltejs/vite-plugin-svelte";
import vue from "@vitejs/plugin-vue";
import iterwise from "unplugin-iterwise/vite";

export default { plugins: [vue(), svelte(), iterwise()] };
