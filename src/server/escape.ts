// Quotes are escaped in text, and angle brackets in attributes, so that a text stays text even
// where a parser reads the tags around it otherwise than we did, as inside <noscript>. A parser
// turns a bare carriage return into a line feed, and has no way to give a NUL.
const ENTITIES: Record<string, string> = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '"': '&quot;',
  '\r': '&#13;',
  '\0': '\uFFFD',
};

const SPECIAL = /[&<>"\r\0]/;
const EVERY_SPECIAL = /[&<>"\r\0]/g;

/** Makes `text` safe between tags and in an attribute with double quotes. */
export function escapeHtml(text: string): string {
  return SPECIAL.test(text) ? text.replace(EVERY_SPECIAL, (special) => ENTITIES[special]) : text;
}

/** To CSS the escaped slash is the same, and to HTML it ends no element. */
export function escapeCss(css: string): string {
  return css.replaceAll('</', '<\\/');
}

export function attributeHtml(name: string, value: string): string {
  return value ? ` ${name}="${escapeHtml(value)}"` : ` ${name}`;
}

export function attributesHtml(attributes: Map<string, string>): string {
  let html = '';
  for (const [name, value] of attributes) html += attributeHtml(name, value);
  return html;
}
