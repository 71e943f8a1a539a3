import "iterwise/extensions/auto";
import { from } from "iterwise/extensions";
import { a, typeOf } from "../../exact.js";

interface Item {
  id: number;
  price: number;
  name: string;
}
type Helper<T> = IteratorObject<T, undefined, unknown>;

const items = () => a<Set<Item>>().values();
function* texts(): Generator<string | null, number, boolean> {
  yield "a";
  return 1;
}

typeOf(items().distinctBy("id").sum("price")).is<number>();
typeOf(items().takeWhile((item, index) => item.id > index)).is<Helper<Item>>();
typeOf(items().groupBy((item) => item.name, "id")).is<Helper<[string, number[]]>>();
typeOf(
  items()
    .orderBy("name")
    .thenBy((item) => item.id)
    .take(1)
    .toArray(),
).is<Item[]>();
typeOf(
  items()
    .map((item) => item.id)
    .zip("ab")
    .unzip(),
).is<[Helper<number>, Helper<string>]>();
typeOf(
  items()
    .peekable()
    .select((item) => item.id),
).is<Helper<number>>();
typeOf(items().peekable().peekMany(1)).is<Item[]>();
typeOf(items().into((self) => self.count())).is<number>();
typeOf(texts().compact().toSet()).is<Set<string>>();
typeOf(Iterator.range(0, 3).chunks(2).flat().median()).is<number | undefined>();
typeOf(from(items().reverse()).first()).is<Item>();

export const widened: IteratorObject<unknown> = items();
export const named = [items().order(), items().peekable(), items().memoize()] as const;

// @ts-expect-error
items().thenBy("id");
// @ts-expect-error
items().orderBy("city");
// @ts-expect-error
items().sum("name");
// @ts-expect-error
texts().sum();
