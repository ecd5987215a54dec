import 'quire-form/style.css';
import { EXAMPLES, type Example } from '../examples.js';
import { announce, byId, make, startTabs } from './dom.js';
import { startExchange } from './exchange.js';
import { startLibrary } from './library-panel.js';
import { Workspace } from './workspace.js';

const LANGUAGES = `en ar cs da de el es fa fi fr he hi hu id it ja ko
  nb nl pl pt pt-BR ro ru sk sv th tr uk vi zh zh-Hant`.split(/\s+/);

const [examples, language] = [byId<HTMLSelectElement>('example'), byId<HTMLSelectElement>('language')];
const languageNames = new Intl.DisplayNames('en', { type: 'language' });
examples.append(...EXAMPLES.map(({ name, title }) => make('option', { value: name }, title)));
language.append(...LANGUAGES.map((value) => make('option', { value }, languageNames.of(value))));

const workspace = new Workspace();

async function openExample(example: Example | undefined): Promise<void> {
  if (!example) return;
  const response = await fetch(`../forms/${example.name}.json`).catch(() => undefined);
  if (!response?.ok) return announce('The example could not be loaded.');
  language.value = example.locale ?? 'en';
  workspace.open(await response.text());
  examples.value = example.name;
}

const named = (wanted: string): Example | undefined => EXAMPLES.find(({ name }) => name === wanted);
examples.onchange = () => void openExample(named(examples.value));
byId<HTMLInputElement>('phone').onchange = () =>
  byId('device').classList.toggle('phone', byId<HTMLInputElement>('phone').checked);
byId('reset').onclick = () => workspace.preview.form?.reset();
startExchange(workspace, startTabs(byId('tabs')));
startLibrary(workspace);

const linked = named(location.hash.slice(1));
// Otherwise a reload would open the example again, over the author's edits.
history.replaceState(null, '', location.pathname);
if (!workspace.recall() || linked) await openExample(linked ?? EXAMPLES[0]);
