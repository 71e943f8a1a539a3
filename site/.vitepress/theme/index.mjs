import { defineAsyncComponent } from "vue";
import DefaultTheme from "vitepress/theme-without-fonts";
import Example from "./Example.vue";
import Timeline from "./Timeline.vue";
import "./style.css";

/** A built page has relative links. Those in the bars stay when the page changes, so they are fixed. */
function pinLinks() {
  for (const link of document.querySelectorAll('a[href^="."]')) {
    link.setAttribute("href", link.pathname + link.hash);
  }
}

export default {
  extends: DefaultTheme,
  enhanceApp({ app }) {
    const Playground = defineAsyncComponent(() => import("./Playground.vue"));
    for (const [name, component] of Object.entries({ Example, Playground, Timeline })) {
      app.component(name, component);
    }
    if (!import.meta.env.SSR) pinLinks();
  },
};
