export type { ConditionSchema, FieldSchema, FormSchema, PageSchema } from './generated/schema.js';

/** Anything that JSON can hold. */
export type Json = string | number | boolean | null | Json[] | { [key: string]: Json };

/** Answers by alias. */
export type Values = Record<string, Json>;

/** A schema as an object, as an array of steps, or as JSON text. */
export type SchemaSource = object | string;

/**
 * A schema whose answers have a known type, as `defineSchema` gives it. It exists only for the compiler, and is a class
 * so that a copy made with `...` loses the mark.
 */
export declare class TypedSchema<Answers> {
  '~answers'?(): Answers;
}

/** Something wrong with a schema. */
export interface Problem {
  code: string;
  /** Such as `pages[1].fields[3].visibleWhen.op`. */
  path: string;
  message: string;
  /** The known word that was probably meant. */
  suggestion: string | null;
}

/** Something wrong with an answer. */
export interface FieldError {
  /** The alias, `group[2].alias` inside a row, or `null` when it concerns no field. */
  field: string | null;
  code: string;
  message: string;
}

/** Messages by field, or the list that `verify` gives. */
export type Errors = Record<string, string | string[]> | FieldError[];

export interface ThankYou {
  title: string;
  message: string;
  redirectUrl: string | null;
  /** The rule that chose it, or `null` for the default. */
  rule: string | null;
}

/** The body of the request. */
export interface Submission<Answers = Values> {
  formId: Json;
  formAlias: string | null;
  /** The schema's own, if it has one. */
  revision?: Json;
  submissionId: string;
  submittedUtc: string;
  /** Minutes east of UTC. */
  utcOffset: number;
  locale: string;
  values: Answers;
  hiddenFields: Values;
  thankYouRule: string | null;
  signals: { honeypot: string; elapsedMs: number };
  /** Present when there is a `captcha` provider. */
  captcha?: string;
}

/** Built-in phrases by key. One that has a `{count}` may be given by plural category. */
export type Messages = Record<string, string | Record<string, string>>;

export type Theme = 'modern' | 'minimal' | 'dark' | 'auto';
