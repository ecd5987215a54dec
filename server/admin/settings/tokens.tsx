import type { VNode } from 'preact';
import { call, get, path } from '../api/client.js';
import { ROOT } from '../api/site.js';
import type { NewToken, Role, Token, Tokens } from '../api/types.js';
import { Button, Copyable } from '../parts/buttons.js';
import { Dialog, FormDialog, ask, openDialog, useClose } from '../parts/dialogs.js';
import { TextField, useValues } from '../parts/fields.js';
import { Badge, Empty, Heading, Loaded } from '../parts/layout.js';
import { capitalised, fullTime } from '../parts/words.js';
import { useLoad } from '../state/loading.js';
import { Row } from './row.js';
import { RoleField } from './users.js';

function SecretDialog({ token }: NewToken): VNode {
  return (
    <Dialog title="Copy the token now">
      <p>It is shown only this once. A program sends it as “Authorization: Bearer” and the token.</p>
      <Copyable label="Token" text={token} rows={2} />
      <div class="qa-row">
        <Button onPress={useClose()}>Done</Button>
      </div>
    </Dialog>
  );
}

async function create(reload: () => void): Promise<void> {
  let made: NewToken | undefined;
  function Asking(): VNode {
    const [body, change, bind] = useValues({ name: '', role: 'reader' as Role });
    return (
      <FormDialog
        title="New API token"
        action="Create token"
        onSubmit={async () => (made = await call<NewToken>('POST', '/tokens', { body }))}
      >
        <TextField
          label="Name"
          help="What it is for. Its changes are shown under this name."
          {...bind('name')}
          maxLength={200}
          required
        />
        <RoleField role={body.role} onChoose={(role) => change({ role })} />
      </FormDialog>
    );
  }
  await openDialog(<Asking />);
  reload();
  if (made) await openDialog(<SecretDialog {...made} />);
}

export function TokensScreen(): VNode {
  const loaded = useLoad((signal) => get<Tokens>('/tokens', {}, signal));
  const revoke = ({ id, name }: Token): Promise<void> =>
    ask({
      title: `Revoke “${name}”?`,
      action: 'Revoke',
      children: <p>A program that uses it stops working at once.</p>,
      onSubmit: () => call('DELETE', path`/tokens/${id}`).then(loaded.reload),
    });
  return (
    <>
      <Heading title="API tokens" about="For programs that read entries or publish forms.">
        <Button look="primary" icon="add" onPress={() => create(loaded.reload)}>
          New token
        </Button>
      </Heading>
      <Loaded from={loaded}>
        {({ tokens }) =>
          tokens.length === 0 ? (
            <Empty icon="key" title="There are no tokens" />
          ) : (
            <ul class="qa-list">
              {tokens.map((token) => (
                <Row key={token.id} icon="key" name={token.name} about={`Made on ${fullTime(token.createdUtc)}`}>
                  <Badge tone={token.role === 'administrator' ? 'accent' : undefined}>{capitalised(token.role)}</Badge>
                  <Button label={`Revoke ${token.name}`} onPress={() => revoke(token)}>
                    Revoke
                  </Button>
                </Row>
              ))}
            </ul>
          )
        }
      </Loaded>
      <p class="qa-soft">
        A token can do what these screens do. <a href={`${ROOT}/api/openapi.json`}>The OpenAPI file</a> describes every
        route.
      </p>
    </>
  );
}
