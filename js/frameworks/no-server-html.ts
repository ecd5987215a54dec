// What `#server-html` is in a browser, which keeps the HTML that it was sent.

import type * as InNode from './server-html.js';

export const serverHtml: typeof InNode.serverHtml = () => undefined;
