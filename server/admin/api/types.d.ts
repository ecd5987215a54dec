// Made from /api/openapi.json by scripts/admin/types.mjs.

export type Time = string;
export type EventType =
  | 'received'
  | 'note'
  | 'spam'
  | 'notSpam'
  | 'rule'
  | 'status'
  | 'priority'
  | 'category'
  | 'assignee'
  | 'tags'
  | 'lists'
  | 'thankYou'
  | 'notify'
  | 'skipped'
  | 'filtered'
  | 'delivered'
  | 'retrying'
  | 'failed'
  | 'requeued'
  | 'cancelled';
export type Role = 'administrator' | 'reader';
export type Provider = 'turnstile' | 'recaptchaV2' | 'recaptchaV3';
export type DeliveryStatus = 'pending' | 'delivered' | 'failed' | 'filtered' | 'skipped' | 'cancelled';
export type DeliveryDetail = Delivery & {
  log: Attempt[];
};
export type Flag = boolean;
export type RawJson = object;
export type DestinationType = 'email' | 'webhook' | 'slack' | 'teams' | 'discord';
export type Draft = DraftState & {
  schema: RawJson;
};
export type Labels = string[];
export type Entry = Filing & {
  files: StoredFile[];
  form: string;
  hiddenFields: RawJson;
  id: string;
  locale: string;
  revision: number;
  spam: Flag;
  spamReason?: string | null;
  submissionId: string;
  submittedUtc: Time;
  utcOffset: number;
  values: RawJson;
};
export type EntryDetail = Entry & {
  answers: Answer[];
  preview: Answer[];
  timeline: Event[];
};
export type ListedEntry = Entry & {
  preview?: Answer[] | null;
};
export type FormDetail = FormRecord & {
  schema: RawJson;
  settings: Settings;
  signingSecret: string;
};
export type Published = FormRecord & {
  changed: boolean;
  warnings: Warning[];
};
export type Separator = 'comma' | 'semicolon';

export interface Activities {
  forms: Activity[];
}
export interface Activity {
  entries: number;
  form: string;
  lastEntryUtc?: null | Time;
  spam: number;
}
export interface Answer {
  label: string;
  name: string;
  text: string;
}
export interface Assignment {
  filter?: unknown;
  name: string;
}
export interface Attempt {
  atUtc: Time;
  detail: string;
  outcome: EventType;
}
export interface Bin {
  count: number;
  from: number;
  to: number;
}
export interface BulkChange {
  change: EntryChange;
  ids: string[];
}
export interface EntryChange {
  addLists?: string[] | null;
  addTags?: string[] | null;
  assigneeId?: string | null;
  category?: string | null;
  lists?: string[] | null;
  note?: string | null;
  priority?: string | null;
  removeLists?: string[] | null;
  removeTags?: string[] | null;
  spam?: boolean | null;
  status?: string | null;
  tags?: string[] | null;
}
export interface BulkDeletion {
  ids: string[];
}
export interface Caller {
  name: string;
  role: Role;
  userId?: string | null;
}
export interface Captcha {
  minScore?: number | null;
  provider: Provider;
  secret: string;
  siteKey: string;
}
export interface ChoiceCount {
  count: number;
  label: string;
  listed: boolean;
  meanPlace?: number | null;
  value: string;
}
export interface Counts {
  categories: {
    [k: string]: number;
  };
  entries: number;
  lists: {
    [k: string]: number;
  };
  priorities: {
    [k: string]: number;
  };
  statuses: {
    [k: string]: number;
  };
  tags: {
    [k: string]: number;
  };
}
export interface Day {
  date: string;
  entries: number;
}
export interface Delivery {
  advice?: string | null;
  attempts: number;
  createdUtc: Time;
  detail: string;
  entryId: string;
  form: string;
  id: string;
  name: string;
  nextAttemptUtc?: null | Time;
  status: DeliveryStatus;
  target: string;
  type: string;
}
export interface DeliveryPage {
  deliveries: Delivery[];
  next?: string | null;
}
export interface Destination {
  automatic: Flag;
  enabled: Flag;
  filter?: null | RawJson;
  form?: string | null;
  id: string;
  name: string;
  settings: RawJson;
  signingSecret: string;
  type: DestinationType;
}
export interface Destinations {
  destinations: Destination[];
}
export interface Done {
  entries: number;
}
export interface DraftState {
  author?: string | null;
  baseRevision: number;
  editors: Labels;
  formId: string;
  revision: number;
  updatedUtc?: null | Time;
  version: string;
}
export interface EmailPreview {
  html: string;
  subject: string;
  text: string;
}
export interface Filing {
  assigneeId?: string | null;
  category?: string | null;
  lists: Labels;
  priority?: string | null;
  status: string;
  tags: Labels;
}
export interface StoredFile {
  field: string;
  id: string;
  name: string;
  size: number;
  type: string;
}
export interface Event {
  atUtc: Time;
  author?: string | null;
  delivery?: string | null;
  deliveryId?: string | null;
  detail: string;
  type: EventType;
}
export interface EntryPage {
  entries: ListedEntry[];
  next?: string | null;
}
export interface Error {
  code: string;
  errors?: unknown;
  message: string;
}
export interface Folder {
  id: string;
  name: string;
  parentId?: string | null;
  sortOrder: number;
}
export interface FolderChange {
  name?: string | null;
  parentId?: string | null;
  sortOrder?: number | null;
}
export interface Folders {
  folders: Folder[];
}
export interface FormChange {
  alias?: string | null;
  archived?: boolean | null;
  folderId?: string | null;
  settings?: null | Settings;
  sortOrder?: number | null;
}
export interface Settings {
  allowedOrigins?: string[];
  captcha?: null | Captcha;
  destinations?: Assignment[];
  lists?: string[];
  locale?: string | null;
  retentionDays?: number | null;
  spamIfTooFast?: boolean;
  staffLocale?: string | null;
}
export interface FormRecord {
  alias: string;
  archived: Flag;
  createdUtc: Time;
  folderId?: string | null;
  hasDraft: Flag;
  id: string;
  name: string;
  revision: number;
  sortOrder: number;
  updatedUtc: Time;
}
export interface Forms {
  forms: FormRecord[];
}
export interface Login {
  email: string;
  password: string;
}
export interface Mention {
  excerpt: string;
  form: string;
  id: string;
  spam: Flag;
  submittedUtc: Time;
}
export interface Mentions {
  entries: Mention[];
  more: boolean;
}
export interface NewDestination {
  automatic?: boolean | null;
  enabled?: boolean | null;
  filter?: unknown;
  form?: string | null;
  name: string;
  settings: RawJson;
  type: DestinationType;
}
export interface NewToken {
  id: string;
  token: string;
}
export interface NewUser {
  email: string;
  name: string;
  password: string;
  role: Role;
}
export interface PasswordChange {
  current: string;
  password: string;
}
export interface Person {
  text: string;
}
export interface Warning {
  code: string;
  message: string;
  path: string;
}
export interface QuestionSummary {
  answered: number;
  choices: ChoiceCount[];
  label: string;
  name: string;
  numbers?: null | Spread;
  others: number;
  parent?: string | null;
  type: string;
  within: string[];
}
export interface Spread {
  bins: Bin[];
  max: number;
  mean: number;
  median: number;
  min: number;
  rounded: boolean;
}
export interface ReadQuestion {
  label: string;
  options: {
    [k: string]: string;
  };
  type: string;
}
export interface Reasons {
  questions: {
    [k: string]: ReadQuestion;
  };
  revision?: number | null;
  rules: object[];
  workflows: object[];
}
export interface Revision {
  author: string;
  createdUtc: Time;
  editors: Labels;
  name: string;
  number: number;
  restoredFrom?: number | null;
}
export interface Revisions {
  revisions: Revision[];
}
export interface Status {
  emailProblem?: string | null;
  failed: number;
  fieldTypes: string[];
  pending: number;
  retentionDays?: number | null;
  retrying: number;
  version: string;
}
export interface Summary {
  days: Day[];
  entries: number;
  questions: QuestionSummary[];
}
export interface Template {
  html: string;
  name: string;
  updatedUtc: Time;
}
export interface TemplateChange {
  html: string;
}
export interface Templates {
  templates: Template[];
}
export interface Token {
  createdUtc: Time;
  id: string;
  name: string;
  role: Role;
}
export interface TokenRequest {
  name: string;
  role: Role;
}
export interface Tokens {
  tokens: Token[];
}
export interface Trial {
  destinationId?: string | null;
  form?: string | null;
  settings: RawJson;
  type: string;
  values?: null | RawJson;
}
export interface TrialOutcome {
  advice?: string | null;
  delivered: boolean;
  detail: string;
  target: string;
}
export interface User {
  createdUtc: Time;
  email: string;
  id: string;
  name: string;
  role: Role;
}
export interface UserChange {
  email?: string | null;
  name?: string | null;
  password?: string | null;
  role?: null | Role;
}
export interface Users {
  users: User[];
}
export interface Warnings {
  warnings: Warning[];
}
