// What a published form sends, each with a test.

import type { VNode } from 'preact';
import { get, path } from '../api/client.js';
import type { FormRecord, Trial } from '../api/types.js';
import {
  type Json,
  type Place,
  Tree,
  WORKFLOW_TITLES,
  addressFields,
  isObject,
  sampleAnswers,
  workflowTitle,
  workflowTypeOf,
} from '../library.js';
import { Button } from '../parts/buttons.js';
import { Icon } from '../parts/icon.js';
import { Card, Loaded } from '../parts/layout.js';
import { useLoad } from '../state/loading.js';
import { isEmail } from './delivery-list.js';
import { ownAddress, sendTest } from './test-send.js';

const typeOf = (workflow: Place): string =>
  workflowTypeOf(workflow.key('type').text)?.spellings[0] ?? workflow.key('type').text;

/** The user plays the visitor, so an autoresponder writes to them. */
function trialOf(workflow: Place, tree: Tree, form: string): Trial {
  const values = {
    ...sampleAnswers(tree),
    ...Object.fromEntries(addressFields(tree).map(({ alias }) => [alias, ownAddress()])),
  };
  const [beside, nested] = [workflow.value, workflow.key('settings').value].map((part) => (isObject(part) ? part : {}));
  return { type: typeOf(workflow), settings: { ...beside, ...nested }, form, values };
}

export function Workflows({ form: { alias, revision } }: { form: FormRecord }): VNode {
  const loaded = useLoad(
    async (signal) => new Tree(await get<Json>(path`/forms/${alias}/revisions/${revision}`, {}, signal)),
    [revision],
  );
  function content(tree: Tree): VNode | null {
    const workflows = tree.form.key('workflows').items;
    if (workflows.length === 0) return null;
    return (
      <Card
        title="What this form sends"
        about="A test has made-up answers, and is really sent. An email to the visitor goes to you."
      >
        <ul>
          {workflows.map((workflow) => (
            <li key={workflow.id} class="qa-delivery">
              <Icon name={isEmail(typeOf(workflow)) ? 'mail' : 'send'} />
              <div class="qa-delivery-text">
                <b>{workflowTitle(workflow)}</b>
                <p class="qa-help">
                  {WORKFLOW_TITLES[typeOf(workflow)]}
                  {!workflow.key('enabled').isOn && ', switched off'}
                </p>
              </div>
              <Button
                label={`Send a test of ${workflowTitle(workflow)}`}
                onPress={() => sendTest(trialOf(workflow, tree, alias))}
              >
                Send a test
              </Button>
            </li>
          ))}
        </ul>
      </Card>
    );
  }
  return <Loaded from={loaded}>{content}</Loaded>;
}
