import type { VNode } from 'preact';
import { call, loadCaller, path, session } from '../api/client.js';
import type { Role, User } from '../api/types.js';
import { Button } from '../parts/buttons.js';
import { FormDialog, ask, openDialog } from '../parts/dialogs.js';
import { SelectField, TextField, useValues } from '../parts/fields.js';
import { Badge, Heading } from '../parts/layout.js';
import { Menu } from '../parts/menu.js';
import { tell } from '../parts/toasts.js';
import { capitalised } from '../parts/words.js';
import { reloadDirectory, useDirectory } from '../state/directory.js';
import { NEW_PASSWORD } from './password.js';
import { Row } from './row.js';

const MAY: Record<Role, string> = {
  reader: 'May read and export the entries of every form, and change nothing.',
  administrator: 'May do everything, and see secrets.',
};

export function RoleField({ role, onChoose }: { role: Role; onChoose(role: Role): void }): VNode {
  const choices = (Object.keys(MAY) as Role[]).map((name): [Role, string] => [name, capitalised(name)]);
  return <SelectField label="Role" help={MAY[role]} value={role} choices={choices} onChoose={onChoose} />;
}

function UserDialog({ user }: { user?: User }): VNode {
  const start = {
    name: user?.name ?? '',
    email: user?.email ?? '',
    role: user?.role ?? ('reader' as Role),
    password: '',
  };
  const [values, change, bind] = useValues(start);
  async function submit(): Promise<void> {
    const changed = Object.entries(values).filter(([key, value]) => value !== start[key as keyof typeof start]);
    if (user) await call('PATCH', path`/users/${user.id}`, { body: Object.fromEntries(changed) });
    else await call('POST', '/users', { body: values });
    await Promise.all([reloadDirectory(), loadCaller()]);
    tell(`Saved ${values.name}.`);
  }
  const help = user
    ? 'Leave it empty to keep the present one. A new one ends their logins.'
    : 'At least 10 characters. Tell it to them yourself; they can then change it.';
  return (
    <FormDialog title={user ? `Edit ${user.name}` : 'Add a user'} action={user ? 'Save' : 'Add user'} onSubmit={submit}>
      <TextField label="Name" {...bind('name')} maxLength={200} required />
      <TextField label="Email" {...bind('email')} type="email" required />
      <RoleField role={values.role} onChoose={(role) => change({ role })} />
      <TextField
        label={user ? 'New password' : 'Password'}
        help={help}
        {...bind('password')}
        {...NEW_PASSWORD}
        required={!user}
      />
    </FormDialog>
  );
}

const remove = ({ id, name }: User): Promise<void> =>
  ask({
    title: `Remove ${name}?`,
    action: 'Remove',
    children: <p>They are logged out, and their entries become unassigned.</p>,
    onSubmit: () => call('DELETE', path`/users/${id}`).then(reloadDirectory),
  });

export function UsersScreen(): VNode {
  const ownId = session.value.caller?.userId;
  return (
    <>
      <Heading title="Users" about="Who can log in here.">
        <Button look="primary" icon="add" onPress={() => openDialog(<UserDialog />)}>
          Add a user
        </Button>
      </Heading>
      <ul class="qa-list">
        {useDirectory().users.map((user) => (
          <Row key={user.id} icon="user" name={user.id === ownId ? `${user.name} (you)` : user.name} about={user.email}>
            <Badge tone={user.role === 'administrator' ? 'accent' : undefined}>{capitalised(user.role)}</Badge>
            <Menu
              label={`Actions for ${user.name}`}
              items={[
                { words: 'Edit…', action: () => openDialog(<UserDialog user={user} />) },
                user.id !== ownId && { words: 'Remove…', action: () => remove(user), isDangerous: true },
              ]}
            />
          </Row>
        ))}
      </ul>
    </>
  );
}
