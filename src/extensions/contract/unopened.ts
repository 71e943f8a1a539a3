/** The key of a Query's method that closes its one-shot sources if no run has opened them. */
export const closeUnopened: unique symbol = /* @__PURE__ */ Symbol("closeUnopened");
