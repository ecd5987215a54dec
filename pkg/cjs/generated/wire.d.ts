import type { Choice } from '../renderer/api.js';
import type { Errors, Json, Messages, Submission, Values } from '../types.js';

export type { Json, Values };

/** JSON text that holds a `Value`. */
export type Text<Value> = string & { readonly holds: Value };

export type Settings = {
  /** Starts every id, and differs between tabs. */
  id: string;
  values: object | undefined;
  hiddenFields: object | undefined;
  context: object | undefined;
  messages: Messages | undefined;
  translation: Messages | undefined;
  theme: string | null;
  locale: string;
  /** The aliases that the host has its own checks for. */
  checks: string[];
  fieldTypes: string[];
  urlParameters: Record<string, string[]>;
};

export type Command = {
  kind: 'forward';
} | {
  kind: 'next';
} | {
  kind: 'back';
} | {
  kind: 'goTo';
  page: string;
} | {
  kind: 'submit';
} | {
  kind: 'reset';
} | {
  kind: 'flush';
} | {
  kind: 'readControls';
} | {
  kind: 'setValues';
  values: Values;
} | {
  kind: 'setErrors';
  errors: Errors;
} | {
  kind: 'showServerErrors';
  errors: Errors;
} | {
  kind: 'takeOver';
  drawn: [name: string, value: string][];
  present: [name: string, value: string][];
  isPost: boolean;
  lacksDefaults: boolean;
} | {
  kind: 'keepWrittenOrder';
} | {
  kind: 'noteHalfTyped';
  name: string;
} | {
  kind: 'startAt';
  page: string;
} | {
  kind: 'succeedTo';
  snapshot: Json;
} | {
  kind: 'resume';
  ticket: number;
  outcome: Outcome;
} | {
  kind: 'edit';
  name: string;
  value: Json;
  commit: boolean;
} | {
  kind: 'refuseText';
  name: string;
} | {
  kind: 'labels';
  source: string;
  choices: Choice[];
} | {
  kind: 'addFiles';
  name: string;
  files: { name: string; size: number; type: string; id: number }[];
} | {
  kind: 'advance';
  name: string;
  value: Json;
} | {
  kind: 'dropCopy';
  file: number;
  copy: number;
};

export type Outcome = {
  kind: 'checked';
  errors: Errors;
} | {
  kind: 'prepared';
  prepared: Prepared;
} | {
  kind: 'progress';
  percent: number | null;
} | {
  kind: 'replied';
  reply: Reply;
} | {
  kind: 'unreadable';
  files: number[];
} | {
  kind: 'cancelled';
} | {
  kind: 'failed';
  failure: Failure;
};

export type Prepared = {
  id: string;
  captcha: string | undefined;
  /** What `enrich` gave. */
  context: Json;
  enrichFailed: boolean;
};

export type Reply = {
  status: number;
  body: string;
  redirect: Redirect | null;
};

export type Redirect = {
  url: string;
  isPage: boolean;
  /** How that place answers a GET. */
  statusOfGet: number | null;
};

export type Failure = 'check' | 'captcha' | 'offline' | 'network' | 'timeout' | 'signIn' | 'tooLarge' | 'tooOften' | 'redirect' | 'rejected' | 'file' | 'server';

export type Succession = {
  snapshot: Json;
  /** The starting answers, some of which a server's HTML or a draft's link gave. */
  starts: Json;
  drawnHiddenFields: Json;
  earlierPages: string[];
  /** Each is a `ShownError`. */
  errors: Json;
  secrets: string[];
  /** The fields that were the visitor's to change. */
  editable: string[];
  revealed: string[];
  /** These are forgotten if they are still hidden when the edit ends. */
  hiddenByEdit: string[];
  /** The field that is being edited, if one is, and its entry. */
  typingIn: string[];
  typed: Json;
  failure: Failure | null;
  isRestored: boolean;
};

export type Effect = {
  kind: 'page';
  page: PageInfo;
  isBackward: boolean;
} | {
  kind: 'change';
  field: string | null;
  value: Json;
} | {
  kind: 'forgot';
} | {
  kind: 'warnings';
  problems: ProblemReport[];
} | {
  kind: 'invalid';
  errors: ErrorReport[];
} | {
  kind: 'error';
  code: Failure;
  status: number | null;
  message: string;
} | {
  kind: 'success';
  submission: Submission;
  thankYou: ThankYouReport;
  response: Json;
} | {
  kind: 'reset';
} | {
  kind: 'abandon';
} | {
  kind: 'check';
  ticket: number;
  fields: HostCheck[];
  values: Values;
} | {
  kind: 'prepare';
  ticket: number;
  enrich: boolean;
  values: Values;
} | {
  kind: 'send';
  ticket: number;
  body: string;
  thankYou: ThankYouReport;
  files: FileToSend[];
} | {
  kind: 'lookUp';
  source: string;
  values: Choice['value'][];
} | {
  kind: 'pause';
  name: string;
  value: Json;
} | {
  kind: 'control';
  state: HostedState;
} | {
  kind: 'focus';
  isNewPage: boolean;
};

export type PageInfo = {
  id: string;
  index: number;
  count: number;
};

export type ErrorReport = {
  field: string | null;
  code: string;
  message: string;
};

export type HostCheck = {
  alias: string;
  name: string;
  value: Json;
};

export type FileToSend = {
  field: string;
  id: number;
};

export type About = {
  alias: string;
  id: string;
  name: string;
  warnings: ProblemReport[];
};

export type DraftRequest = {
  stored: Json;
  /** The draft as this tab last read or wrote it. */
  synced: Json;
  lifetimeMs: number | null;
};

export type DraftUpdate = {
  /** What to store, which is `null` when there is nothing to keep. */
  draft: Json;
  /** What to pass as `synced` next time, if storing it worked. */
  synced: Json;
};

export type Refusal = {
  kind: 'needsFull';
} | {
  kind: 'problems';
  message: string;
  errors: ProblemReport[];
  warnings: ProblemReport[];
};

export type ProblemReport = {
  code: string;
  path: string;
  message: string;
  suggestion: string | null;
};

export type ThankYouReport = {
  title: string;
  message: string;
  redirectUrl: string | null;
  rule: string | null;
};

export type HostedState = {
  type: string;
  source: string | null;
  id: string;
  name: string;
  label: string;
  labelId: string;
  describedBy: string;
  placeholder: string;
  autocomplete: string;
  required: boolean;
  readOnly: boolean;
  invalid: boolean;
  multiple: boolean;
  other: boolean;
  value: Json;
  selected: LabelledValue[];
  options: LabelledValue[];
  config: Json;
};

export type LabelledValue = {
  value: string | number;
  label: string;
};
