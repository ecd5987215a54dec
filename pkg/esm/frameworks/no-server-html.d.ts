import type * as InNode from './server-html.js';
export declare const serverHtml: typeof InNode.serverHtml;
