import { from } from "iterwise/extensions";

from([1]).distinct();
// @ts-expect-error
[1].values().distinct();
// @ts-expect-error
Iterator.from([1]);
