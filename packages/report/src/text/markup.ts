// XML as a tree. Text stays data until it is escaped here, or put in the page as text.

export type Attributes = Readonly<Record<string, string | number | undefined>>;

export interface Markup {
  readonly tag: string;
  readonly attributes: Attributes;
  readonly children: readonly (Markup | string)[];
}

export function markup(
  tag: string,
  attributes: Attributes,
  ...children: (Markup | string | Markup[])[]
): Markup {
  return { tag, attributes, children: children.flat() };
}

/** What XML 1.0 cannot hold even as a character reference. */
const ILLEGAL = /[^\t\n\r\x20-\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu;

export function legalXml(text: string): string {
  return text.replace(ILLEGAL, "\ufffd");
}

export function escapeXml(text: string): string {
  return legalXml(text).replace(/[&<>"\t\n\r]/g, (special) => `&#${special.charCodeAt(0)};`);
}

function serialise(element: Markup | string, indent: string): string {
  if (typeof element === "string") return escapeXml(element);
  const attributes = Object.entries(element.attributes).flatMap(([name, value]) =>
    value === undefined ? [] : ` ${name}="${escapeXml(String(value))}"`,
  );
  const start = `<${element.tag}${attributes.join("")}`;
  if (element.children.length === 0) return `${start}/>`;
  const hasText = element.children.some((child) => typeof child === "string");
  const [inner, outer] = hasText ? ["", ""] : [`${indent}  `, indent];
  return `${start}>${element.children.map((child) => inner + serialise(child, inner)).join("")}${outer}</${element.tag}>`;
}

export function xmlDocument(root: Markup): string {
  return `<?xml version="1.0" encoding="UTF-8"?>\n${serialise(root, "\n")}\n`;
}

/** A coordinate to a tenth, which keeps files short. */
export function tenths(value: number): number {
  return Math.round(10 * value) / 10 + 0;
}
