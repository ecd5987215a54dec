import { slugFrom } from '../model/aliases.js';
import type { Place } from '../model/place.js';
import { keyNames } from '../model/tables.js';
import { UNTITLED_ALIAS } from '../model/templates.js';
import { baseText, inWords, withBaseText } from '../model/text.js';
import { BUTTON_PHRASES } from '../model/translatable.js';
import type { TreeNode } from '../model/tree.js';
import { Fragment, type VNode, h, useEditor, useRef } from '../parts/dom.js';
import { LiveInput } from '../parts/inputs.js';
import { Labelled } from '../parts/labelled.js';
import { Section } from '../parts/section.js';
import { ListSetting, Setting, Settings } from './setting.js';

const FIRST = ['title', 'introduction', 'stepIndicator', 'theme', 'review'];

function NameSetting({ form }: { form: Place }): VNode {
  const editor = useEditor();
  const [name, alias] = [form.key('name'), form.key('alias')];
  // Any other alias may be in a site's URLs already.
  const suggested = useRef(UNTITLED_ALIAS);
  function onType(text: string): void {
    let schema = editor.with(name, withBaseText(name.value, text));
    if (editor.tree.form.key('alias').text === suggested.current) {
      suggested.current = slugFrom(text) || UNTITLED_ALIAS;
      schema = editor.with(alias, suggested.current, schema);
    }
    editor.commit(schema, { path: name.id, isTyped: true });
  }
  return (
    <Labelled place={name}>{(ties) => <LiveInput ties={ties} value={baseText(name.value)} onType={onType} />}</Labelled>
  );
}

function ButtonText({ place }: { place: Place }): VNode {
  const editor = useEditor();
  const onType = (text: string): void => editor.set(place, withBaseText(place.value, text), { isTyped: true });
  const usual = inWords(place.name);
  return (
    <Labelled place={place} label={`Text of ${usual}`} help="">
      {(ties) => <LiveInput ties={ties} value={baseText(place.value)} placeholder={usual} onType={onType} />}
    </Labelled>
  );
}

export function FormPanel(): VNode {
  const {
    tree: { form },
    options,
  } = useEditor();
  const settings = form.key('settings');
  const buttons = BUTTON_PHRASES.map((phrase) => settings.key('messages').entry(phrase));
  const others = keyNames('settings').filter((name) => !FIRST.includes(name) && name !== 'thankYou');
  const more = [...others.map((name) => settings.key(name)), ...(options.hosted ? [] : [form.key('archived')])];
  return (
    <>
      <div class="qb-stack">
        <NameSetting form={form} />
        {!options.hosted && <Setting place={form.key('alias')} />}
        <Settings of={settings} names={FIRST} />
      </div>
      <Section title="Buttons" places={buttons}>
        {buttons.map((place) => (
          <ButtonText key={place.id} place={place} />
        ))}
      </Section>
      <Section title="More settings" places={more}>
        {more.map((place) =>
          place.name === 'urlParameters' ? (
            <ListSetting key={place.id} place={place} />
          ) : (
            <Setting key={place.id} place={place} />
          ),
        )}
      </Section>
    </>
  );
}

export function PagePanel({ node: { place } }: { node: TreeNode }): VNode {
  const { pageList } = useEditor().tree;
  const logic = ['visibleWhen', 'nextWhen', 'readOnlyWhen'];
  const more = keyNames('page').filter((name) => ![...logic, 'title', 'description', 'fields', 'theme'].includes(name));
  const section = (title: string, names: string[], startsOpen: boolean): VNode => (
    <Section title={title} places={names.map((name) => place.key(name))} startsOpen={startsOpen}>
      <Settings of={place} names={names} />
    </Section>
  );
  return (
    <>
      <div class="qb-stack">
        <Setting place={place.key('title')} label="Page title" help="" />
        <Setting place={place.key('description')} label="Description" help="" />
      </div>
      {pageList && section('Conditions', logic, true)}
      {pageList && section('More settings', more, false)}
    </>
  );
}
