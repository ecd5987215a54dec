import type { Form } from '../renderer/api.js';
import { type Answers } from './echoes.js';
import { type AnyProps } from './props.js';
import { Slots } from './slots.js';
/** Props by their content, since a component's parent makes new objects at each render. */
export interface Fingerprints {
    /** Another draft is another visit, so the form starts afresh. */
    visit: string;
    /** All that a session reads only when it starts. */
    session: string;
    locale: string;
    values: Answers;
}
export declare function fingerprintsOf(props: AnyProps): Fingerprints;
export declare class Binding {
    #private;
    readonly slots: Slots;
    constructor(props: AnyProps, onForm: (form: Form | undefined) => void);
    /** To be called after each render. It does nothing unless something has changed. */
    update(target: Element, props: AnyProps): void;
    destroy(): void;
}
