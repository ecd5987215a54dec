import type { VNode } from 'preact';
import { call } from '../api/client.js';
import { FormDialog } from '../parts/dialogs.js';
import { TextField, useValues } from '../parts/fields.js';
import { tell } from '../parts/toasts.js';

export const NEW_PASSWORD = { type: 'password', autocomplete: 'new-password', minLength: 10 } as const;

export function PasswordDialog(): VNode {
  const [{ again, ...body }, , bind] = useValues({ current: '', password: '', again: '' });
  async function submit(): Promise<void> {
    if (again !== body.password) throw new Error('The two new passwords differ.');
    await call('PUT', '/session/password', { body });
    tell('Your password is changed, and your other logins have ended.');
  }
  return (
    <FormDialog title="Change your password" action="Change password" onSubmit={submit}>
      <TextField
        label="Current password"
        {...bind('current')}
        type="password"
        autocomplete="current-password"
        required
      />
      <TextField label="New password" help="At least 10 characters." {...bind('password')} {...NEW_PASSWORD} required />
      <TextField label="New password again" {...bind('again')} {...NEW_PASSWORD} required />
    </FormDialog>
  );
}
