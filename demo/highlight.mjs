import hljs from 'highlight.js';

/** Code as HTML, with the classes that code.css colours. An unknown language stays plain. */
export const highlight = (code, language) =>
  hljs.highlight(code, { language: hljs.getLanguage(language) ? language : 'plaintext' }).value;
