// Draws the table, and draws it again after each choice that the user makes.
import { type Column, columns, formatCents } from "./columns.ts";
import { makeOrders, type Order } from "./orders.ts";
import {
  type Choices,
  PAGE_SIZE,
  pageOf,
  searchOver,
  type Section,
  sectionsOf,
  sortsAfterClick,
  totalOf,
} from "./query.ts";

const search = searchOver(makeOrders(5000));
let choices: Choices = { search: "", sorts: [], group: undefined, page: 0 };

const searchBox = document.querySelector("input")!;
const groupMenu = document.querySelector("select")!;
const body = document.querySelector("tbody")!;
const previous = document.querySelector<HTMLButtonElement>("#previous")!;
const next = document.querySelector<HTMLButtonElement>("#next")!;

const countOf = (count: number): string =>
  `${count.toLocaleString("en")} ${count === 1 ? "order" : "orders"}`;

function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  properties: Partial<HTMLElementTagNameMap[Tag]>,
  ...children: (Node | string)[]
): HTMLElementTagNameMap[Tag] {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children);
  return made;
}

const classOf = ({ key, isNumber }: Column): string => (isNumber ? `${key} number` : key);

function heading(column: Column): HTMLElement {
  const onclick = ({ shiftKey }: MouseEvent): void =>
    choose({ sorts: sortsAfterClick(choices.sorts, column, shiftKey) });
  const button = element("button", { onclick }, column.title);
  return element("th", { scope: "col", className: classOf(column) }, button);
}

function orderRow(order: Order): HTMLElement {
  const cells = columns.map((column) =>
    element("td", { className: classOf(column) }, element("span", {}, column.text(order))),
  );
  return element("tr", { className: order.status.toLowerCase() }, ...cells);
}

function sectionRows({ orders, count, cents }: Section, group: Column): HTMLElement[] {
  const title = group.text(orders[0]) || "Unknown";
  const note = element("small", {}, countOf(count));
  const name = element("th", { colSpan: columns.length - 1 }, title, " ", note);
  const total = element("td", { className: "number" }, formatCents(cents));
  return [element("tr", { className: "group" }, name, total), ...orders.map(orderRow)];
}

const headings = columns.map(heading);

function drawSorts({ sorts }: Choices): void {
  for (const [index, cell] of headings.entries()) {
    const rank = sorts.findIndex(({ column }) => column === columns[index]);
    cell.ariaSort = rank < 0 ? null : sorts[rank].descending ? "descending" : "ascending";
    cell.querySelector("button")!.dataset.rank = sorts.length > 1 && rank >= 0 ? `${rank + 1}` : "";
  }
}

function draw(): void {
  const { group, page } = choices;
  const found = search(choices.search);
  const shown = pageOf(found, choices);
  const pageCount = Math.max(1, Math.ceil(found.length / PAGE_SIZE));
  body.replaceChildren(
    ...(group
      ? sectionsOf(shown, found, group).flatMap((section) => sectionRows(section, group))
      : shown.map(orderRow)),
  );
  drawSorts(choices);
  document.querySelector("[role=status]")!.textContent =
    `${countOf(found.length)}, ${formatCents(totalOf(found))} in all`;
  document.querySelector("#page")!.textContent = `Page ${page + 1} of ${pageCount}`;
  previous.disabled = page === 0;
  next.disabled = page + 1 === pageCount;
}

/** Any choice but that of a page goes back to the first page. */
function choose(change: Partial<Choices>): void {
  choices = { ...choices, page: 0, ...change };
  draw();
}

searchBox.oninput = () => choose({ search: searchBox.value });
groupMenu.onchange = () => choose({ group: columns.find(({ key }) => key === groupMenu.value) });
previous.onclick = () => choose({ page: choices.page - 1 });
next.onclick = () => choose({ page: choices.page + 1 });

document.querySelector("thead tr")!.append(...headings);
draw();
