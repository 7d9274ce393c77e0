import { readFileSync } from 'node:fs';

const page = readFileSync(new URL('../../docs/tooling.md', import.meta.url), 'utf8');

/** The code block of docs/tooling.md that contains `text`. */
export function documentedCode(text) {
  const blocks = [...page.matchAll(/^```\w+\n(.*?)^```/gms)].map(([, code]) => code);
  const block = blocks.find((code) => code.includes(text));
  if (!block) throw new Error(`No code block in docs/tooling.md contains ${text}`);
  return block;
}

/** The default export of a documented config file. */
export async function documentedConfig(fileName) {
  const code = documentedCode(`// ${fileName}`).replace(
    /from '(.+)'/g,
    (_, specifier) => `from ${JSON.stringify(import.meta.resolve(specifier))}`,
  );
  return (await import(`data:text/javascript,${encodeURIComponent(code)}`)).default;
}
