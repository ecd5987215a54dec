import type { Explanation, Plan } from '../../engine/api.js';
import type { Editor } from '../state/editor.js';
export interface Seen {
    explanation: Explanation;
    page: string | undefined;
    unsent: Plan['skipped'];
}
export declare class Preview {
    #private;
    constructor(editor: Editor, onSeen: (seen: Seen) => void);
    /** A form that is already running keeps its answers and its page. */
    show(schema: string, locale: string, stage: Element | null): Promise<void>;
    stop(): void;
}
