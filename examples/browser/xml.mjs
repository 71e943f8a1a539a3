import { from } from "iterwise/extensions";

/** The titles of a catalogue by author, oldest first. */
export function titlesByAuthor(xml) {
  const catalogue = new DOMParser().parseFromString(xml, "application/xml");
  const error = catalogue.querySelector("parsererror");
  if (error) throw new SyntaxError(error.textContent);

  return from(catalogue.getElementsByTagName("book"))
    .orderBy((book) => Number(book.getAttribute("year")))
    .unwind((book) => book.getElementsByTagName("author"))
    .groupBy(
      ([, author]) => author.textContent,
      ([book]) => book.querySelector("title").textContent,
    )
    .toObject();
}
