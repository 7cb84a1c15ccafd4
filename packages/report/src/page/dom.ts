// The only ways in which the page makes elements. A string always stays text.
import type { Attributes, Markup } from "../text/markup.ts";

export type Content = Node | string | null | false | readonly Content[];

function flattened(content: Content): (Node | string)[] {
  if (content === null || content === false) return [];
  return typeof content === "string" || content instanceof Node ? [content] : content.flatMap(flattened);
}

function assign(element: Element, attributes: Attributes): void {
  for (const [name, value] of Object.entries(attributes)) {
    if (value !== undefined) element.setAttribute(name, String(value));
  }
}

export function fill(element: Element, ...content: Content[]): void {
  element.replaceChildren(...flattened(content));
}

export function h<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  attributes: Attributes,
  ...content: Content[]
): HTMLElementTagNameMap[Tag] {
  const element = document.createElement(tag);
  assign(element, attributes);
  fill(element, content);
  return element;
}

export function svg({ tag, attributes, children }: Markup): SVGElement {
  const element = document.createElementNS("http://www.w3.org/2000/svg", tag);
  assign(element, attributes);
  for (const child of children) element.append(typeof child === "string" ? child : svg(child));
  return element;
}

/** The items with a separator between each two. */
export function joined(items: readonly Content[], separator: string): Content[] {
  return items.flatMap((item, i) => (i === 0 ? [item] : [separator, item]));
}
