import type { Json, Values } from './types.js';
/** What an answer says of each file. */
export type FileAnswer = {
    name: string;
    size: number;
    type: string;
};
type Has<Field, Key extends string> = Key extends keyof Field ? Field[Key] extends false | undefined ? false : true : false;
type HasAny<Field, Keys extends string> = true extends Has<Field, Keys> ? true : false;
type ItemOf<Holder, Key extends string> = Key extends keyof Holder ? NonNullable<Holder[Key]> extends readonly (infer Item)[] ? Item : never : never;
type TypeOf<Field> = Field extends {
    type: infer Type;
} ? Type : 'text';
/** What a field takes over from its page and groups. */
type FlagsOf<Field> = (Has<Field, 'visibleWhen'> extends true ? 'hideable' : never) | (HasAny<Field, 'readOnly' | 'readOnlyWhen'> extends true ? 'lockable' : never);
/** In a list that is put together at run time, any item may be missing. */
type ListFlags<Holder, Key extends string> = Key extends keyof Holder ? LengthFlags<NonNullable<Holder[Key]>> : never;
type LengthFlags<List, Whole = List> = List extends {
    length: infer Length;
} ? number extends Length ? 'hideable' : [Whole] extends [{
    length: Length;
}] ? never : 'hideable' : never;
/** Its name or its shape is known only at run time. */
type IsUndecided<Field, Key = 'alias' | 'multiple' | 'nest' | 'repeat' | 'send'> = Key extends keyof Field ? (Key extends 'alias' ? string : boolean) extends Extract<Field[Key], string | boolean> ? true : never : never;
type ValueOf<Option> = Option extends {
    value: infer Value;
} ? Value : Option extends {
    label: infer Label;
} ? Label : Option;
/** With no list that is complete, any option can come. */
type OptionOf<Field> = HasAny<Field, 'source' | 'optionsFrom'> extends true ? string | number | boolean : ValueOf<ItemOf<Field, 'options'>> | (Has<Field, 'other'> extends true ? string : never);
type Choice<Field, Blank> = Has<Field, 'multiple'> extends true ? OptionOf<Field>[] : OptionOf<Field> | Blank;
type TextType = 'text' | 'textarea' | 'email' | 'tel' | 'phone' | 'url' | 'password';
type DateType = 'date' | 'time' | 'datetime-local' | 'month' | 'week';
/** `Blank` is `null`, or nothing if it must be answered. */
type AnswerByType<Field, Blank> = Record<TextType | DateType, string | Blank> & Record<'number' | 'slider', number | (Field extends {
    verifyFormat: false;
} ? string : never) | Blank> & Record<'checkbox' | 'consent', boolean> & Record<'dropdown' | 'select' | 'search', Choice<Field, Blank>> & Record<'checkboxList' | 'ranking', OptionOf<Field>[]> & {
    radio: OptionOf<Field> | Blank;
    rating: (Has<Field, 'options'> extends true ? OptionOf<Field> : number) | Blank;
    file: FileAnswer[];
    signature: Field extends {
        as: 'dataUrl';
    } ? string | Blank : FileAnswer[];
    calculated: Has<Field, 'formula'> extends true ? number | null : Json;
};
type BlankOf<Field, Flags> = 'lockable' extends Flags ? null : Field extends {
    required: true;
} ? never : null;
interface Member {
    key: string;
    answer: unknown;
    isOptional: boolean;
}
type Question<Matrix, Row, Flags> = {
    key: `${ValueOf<Row> & (string | number)}`;
    answer: Choice<Matrix, BlankOf<Row extends {
        required: boolean;
    } ? Row : Matrix, Flags | FlagsOf<Row>>>;
    isOptional: Has<Row, 'visibleWhen'>;
};
type Questions<Matrix, Row, Flags> = Row extends unknown ? Question<Matrix, Row, Flags> : never;
/** Inside an object that is there, only a field's own conditions hide it. */
type Inner<Flags> = Exclude<Flags, 'hideable'>;
type Answer<Field, Flags> = TypeOf<Field> extends 'matrix' ? Gathered<Questions<Field, ItemOf<Field, 'questions'>, Inner<Flags>>> : TypeOf<Field> extends 'group' ? Has<Field, 'repeat'> extends true ? Gathered<MembersIn<Field, Inner<Flags>>>[] : Gathered<MembersIn<Field, Inner<Flags>>> : TypeOf<Field> extends keyof AnswerByType<Field, null> ? AnswerByType<Field, BlankOf<Field, Flags>>[TypeOf<Field>] : Json;
/** Groups that share their rows are sent merged. */
type Shared<Field, Flags> = TypeOf<Field> extends 'group' ? (Has<Field, 'repeat'> extends true ? Values[] : Values) : Answer<Field, Flags>;
type Named<Key, Type, Flags> = {
    key: Key & string;
    answer: Type;
    isOptional: 'hideable' extends Flags ? true : false;
};
type Members<Field, Flags> = Field extends {
    type: 'content';
} | {
    type: 'calculated';
    send: false;
} ? never : true extends IsUndecided<Field> ? {
    key: string;
    answer: Json;
    isOptional: false;
} : [TypeOf<Field>, HasAny<Field, 'repeat' | 'nest'>] extends ['group', false] ? MembersIn<Field, Flags | FlagsOf<Field>> : Field extends {
    sameAs: infer Key;
} ? Named<Key, Shared<Field, 'lockable'>, never> & {
    unsent: Field['alias' & keyof Field];
} : Field extends {
    alias: infer Key;
} ? Named<Key, Answer<Field, Flags | FlagsOf<Field>>, Flags | FlagsOf<Field>> : never;
type MembersIn<Holder, Flags> = Members<ItemOf<Holder, 'fields'>, Flags | ListFlags<Holder, 'fields'>>;
type OptionalKeys<All extends Member> = Extract<All, {
    isOptional: true;
}>['key'];
/** A field that asks again for an answer has no key, even if a third names it. */
type UnsentKeys<All> = All extends {
    unsent: infer Key;
} ? Key : never;
type Flat<Type> = {
    [Key in keyof Type]: Type[Key];
} & {};
type Gathered<All> = [All] extends [Member] ? Flat<{
    [Each in All as Exclude<Each['key'], OptionalKeys<All> | UnsentKeys<All>>]: Each['answer'];
} & {
    [Each in All as Extract<Each['key'], OptionalKeys<All>>]?: Each['answer'];
}> : never;
type PageMembers<Page, Flags> = Page extends unknown ? MembersIn<Page, Flags | FlagsOf<Page>> : never;
/** The answers of a submission that has passed. One that a condition can hide is optional, and one that may be left empty can be `null`. */
export type AnswersOf<Schema> = Gathered<PageMembers<Schema | ItemOf<Schema, 'pages'>, ListFlags<Schema, 'pages'>>>;
type UncheckedAnswer<Type> = Type extends FileAnswer[] | boolean ? Type : Type extends Values[] ? Unchecked<Type[number]>[] : Type extends unknown[] ? Type : Type extends Values ? Unchecked<Type> : Type | null | (number extends Type ? string : never);
/** Keeps an argument from having a say in what `Type` is. */
export type Given<Type> = [Type][Type extends unknown ? 0 : never];
/** The same answers while the visitor is still at work, when a required one may be `null` and a number may be text that is none. */
export type Unchecked<Answers> = string extends keyof Answers ? Answers : {
    [Key in keyof Answers]: UncheckedAnswer<Answers[Key]>;
};
export {};
