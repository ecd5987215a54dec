// What most screens need to know: the forms, the users, and how delivery is going.

import { get } from '../api/client.js';
import type { Folder, Folders, FormRecord, Forms, Status, User, Users } from '../api/types.js';
import { Store, useStore } from './store.js';

export interface Directory {
  /** Archived ones too. */
  forms: FormRecord[];
  folders: Folder[];
  users: User[];
}

export const directory = new Store<Directory>({ forms: [], folders: [], users: [] });
export const status = new Store<Status | undefined>(undefined);

let latest: Promise<void> | undefined;

/** Ends when the newest of several has. */
export function reloadDirectory(): Promise<void> {
  const asked = Promise.all([
    get<Forms>('/forms'),
    get<Forms>('/forms', { archived: true }),
    get<Folders>('/folders'),
    get<Users>('/users'),
  ]);
  const own: Promise<void> = asked.then(([open, archived, { folders }, { users }]) =>
    own === latest ? directory.set({ forms: [...open.forms, ...archived.forms], folders, users }) : latest,
  );
  return (latest = own);
}

export async function reloadStatus(): Promise<void> {
  status.set(await get<Status>('/status'));
}

/** For what is only kept fresh: the next try may succeed, and the screen's own calls report an outage. */
export const quietly = (work: Promise<unknown>): void => void work.catch(() => undefined);

export const useDirectory = (): Directory => useStore(directory);

export const formName = (alias: string): string =>
  directory.value.forms.find((it) => it.alias === alias)?.name ?? alias;
export const userName = (id: string | null | undefined): string | undefined =>
  directory.value.users.find((user) => user.id === id)?.name;

/** The host's own types. The back office cannot draw them, so each is its name. */
export const hostFieldTypes = (): Record<string, (container: HTMLElement) => void> =>
  Object.fromEntries(
    (status.value?.fieldTypes ?? []).map((name) => [
      name,
      (container: HTMLElement) => container.replaceChildren(`Your site draws this ${name} field.`),
    ]),
  );
