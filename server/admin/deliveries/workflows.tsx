// What a published form sends, each with a test.

import type { VNode } from 'preact';
import { get, path } from '../api/client.js';
import type { Destinations, FormDetail, FormRecord, Trial } from '../api/types.js';
import {
  type Json,
  type Place,
  Tree,
  WORKFLOW_TITLES,
  addressFields,
  isObject,
  sampleAnswers,
  settingOf,
  withValueAt,
  workflowTitle,
  workflowTypeOf,
} from '../library.js';
import { Button } from '../parts/buttons.js';
import { Icon } from '../parts/icon.js';
import { Card, Loaded } from '../parts/layout.js';
import { useLoad } from '../state/loading.js';
import { isEmail } from './delivery-list.js';
import { ownAddress, sendTest } from './test-send.js';
import { isNamed, usableBy } from './usable.js';

const typeOf = (workflow: Place): string =>
  workflowTypeOf(workflow.key('type').text)?.spellings[0] ?? workflow.key('type').text;

/** The user plays the visitor, so an autoresponder writes to them. */
function trialOf(workflow: Place, tree: Tree, form: string): Trial {
  const addressed = [...addressFields(tree).map(({ alias }) => alias), settingOf(workflow, 'toField').text].filter(
    Boolean,
  );
  const values = addressed.reduce(
    (all, name) => withValueAt(all, name.split('.'), ownAddress()),
    sampleAnswers(tree) as Json,
  );
  const [beside, nested] = [workflow.value, workflow.key('settings').value].map((part) => (isObject(part) ? part : {}));
  return { type: typeOf(workflow), settings: { ...beside, ...nested }, form, values: values as object };
}

interface Sending {
  name: string;
  about: string;
  isOn: boolean;
  trial: Trial;
}

async function sendingsOf(alias: string): Promise<Sending[]> {
  const [form, { destinations }] = await Promise.all([
    get<FormDetail>(path`/forms/${alias}`),
    get<Destinations>('/destinations'),
  ]);
  const tree = new Tree(form.schema as Json);
  const own = tree.form.key('workflows').items.map((workflow) => ({
    name: workflowTitle(workflow),
    about: WORKFLOW_TITLES[typeOf(workflow)] ?? typeOf(workflow),
    isOn: workflow.key('enabled').isOn,
    trial: trialOf(workflow, tree, alias),
  }));
  const assigned = usableBy(form, destinations).filter(
    (it) => it.automatic || form.settings.destinations?.some(({ name }) => isNamed(it, name)),
  );
  const shared = assigned.map(({ id, name, type, settings, enabled }) => ({
    name,
    about: 'A destination',
    isOn: enabled,
    trial: { type, settings, destinationId: id, form: alias, values: sampleAnswers(tree) },
  }));
  return [...own, ...shared];
}

export function Workflows({ form: { alias, revision } }: { form: FormRecord }): VNode {
  const loaded = useLoad(() => sendingsOf(alias), [revision]);
  const content = (sendings: Sending[]): VNode | false =>
    sendings.length > 0 && (
      <Card
        title="What this form sends"
        about="A test has made-up answers, and is really sent. An email to the visitor goes to you."
      >
        <ul>
          {sendings.map(({ name, about, isOn, trial }, at) => (
            <li key={at} class="qa-delivery">
              <Icon name={isEmail(trial.type) ? 'mail' : 'send'} />
              <div class="qa-delivery-text">
                <b>{name}</b>
                <p class="qa-help">{isOn ? about : `${about}, switched off`}</p>
              </div>
              <Button label={`Send a test of ${name}`} onPress={() => sendTest(trial)}>
                Send a test
              </Button>
            </li>
          ))}
        </ul>
      </Card>
    );
  return <Loaded from={loaded}>{content}</Loaded>;
}
