import * as Vue from 'vue';
import type { Form } from '../renderer/api.js';
import type { Values } from '../types.js';
import type { CustomField, FormProps } from './props.js';
export type { CustomField };
export interface QuireFormProps<Answers extends object = Values> extends FormProps<Answers> {
    /** Your own fields, by the `type` that the schema gives them. Each gets `v-model` and a `field` prop. */
    components?: Record<string, Vue.Component>;
}
/** What a template ref holds. */
export interface QuireFormInstance<Answers extends object = Values> extends Vue.ComponentPublicInstance {
    $props: QuireFormProps<Answers> & Vue.PublicProps;
    /** The live form, once it is ready. */
    readonly form: Form<Answers> | undefined;
}
/** A form. On a server it renders as HTML, which the browser takes over. */
export declare const QuireForm: new <Answers extends object = Values>(props: QuireFormProps<Answers>) => QuireFormInstance<Answers>;
