// The back office: every screen of /admin/, drawn from the admin API.

import { render } from 'preact';
import { App } from './shell/app.js';
import { keepFocus } from './shell/focus.js';
import { followLinks } from './state/address.js';

followLinks();
keepFocus();
document.body.replaceChildren();
render(<App />, document.body);
