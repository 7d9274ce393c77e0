// Quotes are escaped in text, and angle brackets in attributes, so that a text stays text even
// where a parser reads the tags around it otherwise than we did, as inside <noscript>. A parser
// turns a bare carriage return into a line feed.
const ENTITIES: Record<string, string> = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '"': '&quot;',
  '\r': '&#13;',
};

const SPECIAL = /[&<>"\r]/;
const EVERY_SPECIAL = /[&<>"\r]/g;

/** Makes `text` safe between tags and in an attribute with double quotes. */
export function escapeHtml(text: string): string {
  return SPECIAL.test(text) ? text.replace(EVERY_SPECIAL, (special) => ENTITIES[special]) : text;
}

/**
 * HTML has no way to say a NUL. Done for a whole chunk, because the search also makes the engine
 * copy it into one string: its thousands of parts would else weigh on every garbage collection.
 */
export function withoutNul(chunk: string): string {
  return chunk.includes('\0') ? chunk.replaceAll('\0', '\uFFFD') : chunk;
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
