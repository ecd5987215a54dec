import type { AnswersOf } from './answers.js';
import type { FieldSchema, FormSchema, PageSchema, TypedSchema } from './types.js';
type EachKnown<List, Shape> = {
    [At in keyof List]: Known<List[At], Shape>;
};
/** Inference takes a misspelled key as one more key. Here it is an error. */
type Known<Written, Shape> = {
    [Key in keyof Written]: Key extends keyof Shape ? Key extends 'fields' ? EachKnown<Written[Key], FieldSchema> : Key extends 'pages' ? EachKnown<Written[Key], PageSchema> : unknown : never;
};
/** Gives the schema back as it is. With it, `mount` and `compile` know the types of the answers. */
export declare function defineSchema<const Schema extends FormSchema>(schema: Schema & Known<Schema, FormSchema>): Schema & TypedSchema<AnswersOf<Schema>>;
export {};
