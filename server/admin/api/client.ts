// Calls the admin API. A call that finds the login over waits for the next login, and is then made again.

import { Store } from '../state/store.js';
import { ROOT } from './site.js';
import type { Caller } from './types.js';

export type Query = Record<string, string | number | boolean | null | undefined>;

interface Call {
  query?: Query;
  body?: unknown;
  headers?: Record<string, string>;
  signal?: AbortSignal;
}

export class ApiError extends Error {
  /** 0 if no answer came. */
  readonly status: number;
  readonly errors: unknown;

  constructor(status: number, message: string, errors?: unknown) {
    super(message);
    this.status = status;
    this.errors = errors;
  }
}

export const hasStatus = (error: unknown, status: number): error is ApiError =>
  error instanceof ApiError && error.status === status;

export const session = new Store<{ caller?: Caller; needsLogin: boolean }>({ needsLogin: false });

/** Each value in it is escaped. */
export const path = (parts: TemplateStringsArray, ...values: (string | number)[]): string =>
  String.raw({ raw: parts }, ...values.map(encodeURIComponent));

export function queryText(query: Query = {}): string {
  const given = Object.entries(query).filter(([, value]) => value !== undefined && value !== null && value !== '');
  const text = new URLSearchParams(given.map(([name, value]) => [name, String(value)])).toString();
  return text && `?${text}`;
}

export const urlOf = (route: string, query?: Query): string => `${ROOT}/api/admin${route}${queryText(query)}`;

async function exchange(method: string, url: string, { body, headers, signal }: Call): Promise<[Response, string]> {
  const all = { ...(body !== undefined && { 'Content-Type': 'application/json' }), ...headers };
  try {
    const response = await fetch(url, { method, headers: all, body: JSON.stringify(body), signal });
    return [response, await response.text()];
  } catch {
    throw new ApiError(0, 'The server cannot be reached. Check your connection, and try again.');
  }
}

async function send<Reply>(method: string, url: string, details: Call): Promise<Reply> {
  const [response, text] = await exchange(method, url, details);
  const isJson = response.headers.get('Content-Type')?.startsWith('application/json');
  const reply: unknown = isJson ? JSON.parse(text) : undefined;
  if (response.ok && (isJson || !text)) return reply as Reply;
  const { message, errors } = (reply ?? {}) as { message?: string; errors?: unknown };
  throw new ApiError(
    response.status,
    message ?? `Something in front of the server answered ${response.status}.`,
    errors,
  );
}

function nextLogin(): Promise<void> {
  session.set({ ...session.value, needsLogin: true });
  return new Promise((resolve) => {
    const stop = session.watch(() => {
      if (session.value.needsLogin) return;
      stop();
      resolve();
    });
  });
}

export async function call<Reply = void>(method: string, route: string, details: Call = {}): Promise<Reply> {
  for (;;) {
    try {
      return await send<Reply>(method, urlOf(route, details.query), details);
    } catch (error) {
      if (!hasStatus(error, 401)) throw error;
      await nextLogin();
    }
  }
}

export const get = <Reply>(route: string, query?: Query, signal?: AbortSignal): Promise<Reply> =>
  call('GET', route, { query, signal });

export async function logIn(email: string, password: string): Promise<void> {
  const caller = await send<Caller>('POST', `${ROOT}/api/login`, { body: { email, password } });
  const earlier = session.value.caller;
  // What one user left on the screen, or waiting to be sent, is not the next one's.
  if (earlier && earlier.userId !== caller.userId) location.reload();
  else session.set({ caller, needsLogin: false });
}

export async function logOut(): Promise<void> {
  await send('DELETE', urlOf('/session'), {}).catch((error: unknown) => {
    if (!hasStatus(error, 401)) throw error;
  });
  location.assign(`${ROOT}/admin/`);
}

export async function loadCaller(): Promise<void> {
  session.set({ caller: await get<Caller>('/session'), needsLogin: false });
}

export const isAdministrator = (): boolean => session.value.caller?.role === 'administrator';
