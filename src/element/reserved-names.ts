/** The members of an element that the library cannot do without. */
const RESERVED =
  /^(hookBody|renderRoot|updateComplete|requestUpdate|constructor|isConnected|(parent|getRoot)Node|(next|previous)Sibling|shadowRoot|attach(Shadow|Internals)|dispatchEvent|(add|remove)(Controller|EventListener)|(get|set|has|remove)Attribute|((dis)?connected|adopted|attributeChanged)Callback)$/;

export function isReserved(name: string): boolean {
  return RESERVED.test(name);
}
