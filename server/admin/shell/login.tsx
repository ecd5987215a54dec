import type { VNode } from 'preact';
import { logIn } from '../api/client.js';
import { Dialog } from '../parts/dialogs.js';
import { Form, TextField, useValues } from '../parts/fields.js';
import { Icon } from '../parts/icon.js';
import { useTitle } from '../parts/layout.js';

function LoginForm(): VNode {
  const [{ email, password }, , bind] = useValues({ email: '', password: '' });
  return (
    <Form action="Log in" onSubmit={() => logIn(email, password)}>
      <TextField label="Email" {...bind('email')} autocomplete="username" required autofocus />
      <TextField label="Password" {...bind('password')} type="password" autocomplete="current-password" required />
    </Form>
  );
}

export function LoginScreen(): VNode {
  useTitle('Log in');
  return (
    <main class="qa-login qa-text">
      <div class="qa-card qa-stack">
        <Icon name="logo" />
        <h1>Log in to Quire</h1>
        <LoginForm />
      </div>
      <details>
        <summary>Cannot log in?</summary>
        <p class="qa-soft">An administrator can give you a new password, under Settings and Users.</p>
        <p class="qa-soft">
          On a new server, open the link that it printed when it started. That makes the first user.
        </p>
      </details>
    </main>
  );
}

export function LoginAgain(): VNode {
  return (
    <Dialog title="Log in again" isBinding>
      <p class="qa-soft">Your login has ended. What you were doing is still here.</p>
      <LoginForm />
    </Dialog>
  );
}
