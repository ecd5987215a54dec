import type { VNode } from 'preact';
import { call, session } from '../api/client.js';
import type { Trial, TrialOutcome } from '../api/types.js';
import { Button } from '../parts/buttons.js';
import { Dialog, openDialog, useClose } from '../parts/dialogs.js';
import { Notice } from '../parts/layout.js';
import { directory } from '../state/directory.js';

type Outcome = Omit<TrialOutcome, 'target'> & { target?: string };

export const ownAddress = (): string =>
  directory.value.users.find(({ id }) => id === session.value.caller?.userId)?.email ?? '';

function OutcomeDialog({ outcome: { delivered, target, detail, advice } }: { outcome: Outcome }): VNode {
  return (
    <Dialog title={delivered ? 'The test was sent' : 'The test failed'}>
      <div tabIndex={-1} autofocus>
        <Notice tone={delivered ? 'good' : 'bad'}>
          {delivered ? `It went to ${target}, with made-up answers.` : (advice ?? detail)}
        </Notice>
      </div>
      {(delivered || advice) && <p class="qa-help">{detail}</p>}
      <div class="qa-row">
        <Button onPress={useClose()}>Done</Button>
      </div>
    </Dialog>
  );
}

export async function sendTest(trial: Trial): Promise<void> {
  const outcome = await call<Outcome>('POST', '/messages/test', { body: trial }).catch(({ message }: Error) => ({
    delivered: false,
    detail: message,
  }));
  await openDialog(<OutcomeDialog outcome={outcome} />);
}
