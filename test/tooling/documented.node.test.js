import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { create, ts } from '@custom-elements-manifest/analyzer';
import { Linter } from 'eslint';
import { documentedCode, documentedConfig } from './documented.js';

const eslintConfig = await documentedConfig('eslint.config.mjs');
const manifestConfig = await documentedConfig('custom-elements-manifest.config.mjs');

const STATE = `const { id } = host, [tries, setTries] = useState(0), count = useState(0),
  fire = useEvent('x');`;
const OWNERS = [
  (code) => `define('x-y', (host) => { ${STATE}\n${code}\n});`,
  (code) => `class A extends HookElement { hookBody() { const host = this; ${STATE}\n${code}\n} }`,
];
const NO_ARRAY = /not an array literal/;
const missing = (name) => new RegExp(`missing dependency: '${name}'`);

describe('the documented ESLint config', () => {
  const cases = [
    ['if (id) useId()', /useId is called conditionally/],
    ['useEffect(() => get(id), [])', missing('id')],
    ['useInsertionEffect(() => get(id), [])', missing('id')],
    ['useUpdateEffect(() => get(id), [])', missing('id')],
    ['useUpdateEffect(async () => {}, [])', /Effect callbacks are synchronous/],
    ['useAsync(async ({ signal }) => get(id, signal), [id])'],
    ['useAsync(async ({ signal }) => get(id, signal), [])', missing('id')],
    ['usePublisher(async function* () { yield id; }, [id])'],
    ['usePublisher(() => watch(id), [])', missing('id')],
    ['useAsyncPerform(async () => get(id)); usePublisherSubscribe(() => watch(id))'],
    ['useAsync(() => get(), once)', NO_ARRAY],
    ['useAsync(() => get(id), preserved(id))', NO_ARRAY, missing('id')],
    [
      `useAsync(
        () => get(id),
        // eslint-disable-next-line react-hooks/exhaustive-deps
        preserved(id),
      )`,
    ],
    ['useAsync(() => get(id), [id, tries])', /unnecessary dependency: 'tries'/],
    ['useEffect(() => get(count.value), [])', missing('count.value')],
    ['useEffect(() => { count.value = 1; }, [])', missing('count')],
    ['useEffect(() => setTries(1), [])'],
    ['useEffect(() => { fire(); }, [])', missing('fire')],
    ['useEffect(() => get(host.step), [])', missing('host.step')],
    // The blind spots that the page warns of.
    ['useEffect(() => get(this.step), [])'],
    ['useEffect(() => { const { step } = host; get(step); }, [host])'],
    ['HookElements.useEffect(() => get(id), [])'],
  ];
  for (const [code, ...expected] of cases) {
    it(`${expected.length ? 'reports' : 'accepts'} ${code.replace(/\s+/g, ' ')}`, () => {
      for (const owner of OWNERS) {
        const messages = new Linter().verify(owner(code), eslintConfig).map((each) => each.message);
        assert.equal(messages.length, expected.length, messages.join('\n'));
        expected.forEach((pattern, index) => assert.match(messages[index], pattern));
      }
    });
  }
});

it('the documented analyzer config describes the documented element', () => {
  const source = documentedCode("'page-picker'");
  const modules = [ts.createSourceFile('src/picker.ts', source, ts.ScriptTarget.ES2015, true)];
  const [picker] = create({ modules, plugins: manifestConfig.plugins }).modules[0].declarations;
  const lists = ['attributes', 'events', 'slots', 'cssParts', 'cssProperties'];
  assert.deepEqual(
    lists.map((list) => picker[list].map(({ name }) => name)),
    [['current-page'], ['current-page-changed', 'help'], [''], ['next'], ['--picker-gap']],
  );
});
