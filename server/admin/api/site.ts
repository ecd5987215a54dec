// Where the server is, as its page says.

const { base = '', files = '' } = document.documentElement.dataset;

/** The server's public URL, with no slash at its end. */
export const BASE = base;
/** Its path, for a server that stands under one. */
export const ROOT = new URL(base).pathname.replace(/\/$/, '');
/** Where this release's files are. */
export const FILES = files;
