// Runs the README's first example as it is written, with the library's source for the bundle.
import * as HookElements from 'hook-element';
import readme from '../../README.md?raw';

export const code = /```html\n(.*?)```/s.exec(readme)![1];

const page = document.createRange().createContextualFragment(code);
page.querySelector('script[src]')!.remove();
Object.assign(globalThis, { HookElements });
document.head.append(page.querySelector('script')!);

export const createExample = () => document.importNode(page.firstElementChild!, true);
