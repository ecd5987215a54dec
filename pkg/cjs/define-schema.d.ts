import type { AnswersOf } from './answers.js';
import type { FieldSchema, FormSchema, PageSchema, TypedSchema } from './types.js';
/** So that a part which is shared `as const` fits. */
type Frozen<Type> = Type extends (infer Item)[] ? readonly Frozen<Item>[] : Type extends string | number | boolean | null | undefined ? Type : unknown extends Type ? Type : {
    readonly [Key in keyof Type]: Frozen<Type[Key]>;
};
type EachKnown<List, Shape> = {
    [At in keyof List]: Known<List[At], Shape>;
};
/** Inference takes a misspelled key as one more key. Here it is an error that names it. */
type Known<Written, Shape> = {
    [Key in keyof Written]: Key extends keyof Shape ? Key extends 'fields' ? EachKnown<Written[Key], FieldSchema> : Key extends 'pages' ? EachKnown<Written[Key], PageSchema> : unknown : {
        unknownKey: Key;
    };
};
/** Gives the schema back as it is. With it, `mount` and `compile` know the types of the answers. */
export declare function defineSchema<const Schema extends Frozen<FormSchema>>(schema: Schema & Known<Schema, FormSchema>): Schema & TypedSchema<AnswersOf<Schema>>;
export {};
