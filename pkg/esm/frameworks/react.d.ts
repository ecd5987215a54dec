import * as React from 'react';
import type { Form } from '../renderer/api.js';
import type { Json, Values } from '../types.js';
import type { CustomField, FormProps } from './props.js';
export type { CustomField };
/** The props of a component that is a field. */
export interface FieldProps<Value = Json> {
    /** `null` until there is an answer. */
    value: Value | null;
    onChange(value: Value | null): void;
    field: CustomField;
}
/** A component that takes `FieldProps` of any one kind of value. */
type FieldComponent = React.JSXElementConstructor<{
    value: never;
    onChange(value: unknown): void;
    field: CustomField;
}>;
export interface QuireFormProps<Answers extends object = Values> extends FormProps<Answers> {
    /** Your own fields, by the `type` that the schema gives them. */
    components?: Record<string, FieldComponent>;
    id?: string;
    className?: string;
    style?: React.CSSProperties;
    /** The live form, or `null` until it is ready. */
    ref?: React.Ref<Form<Answers>>;
}
/** A form. On a server it renders as HTML, which the browser takes over. */
export declare const QuireForm: <Answers extends object = Values>(props: QuireFormProps<Answers>) => React.ReactElement;
