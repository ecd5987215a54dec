import { type AnyProps } from './props.js';
/** The form as HTML. A form that cannot be drawn does not fail the page: the browser will report it to `onError`. */
export declare function serverHtml(props: AnyProps, id: string): string | undefined;
