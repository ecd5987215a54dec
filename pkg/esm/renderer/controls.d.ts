import type { HostedState } from '../generated/wire.js';
import type { EffectOf } from './core.js';
import type { Files } from './files.js';
import type { FormParts } from './parts.js';
import type { Pending } from './pending.js';
export declare class Controls {
    #private;
    constructor(parts: FormParts, root: HTMLElement, pending: Pending, files: Files, signal: AbortSignal);
    show(container: HTMLElement, state: HostedState): void;
    /** A new session is about to take over, which knows no labels. */
    startOverIn(locale: string): void;
    /** Destroys the controls whose field is no longer drawn. */
    sweep(): void;
    /** Finds the labels of values that the host gave a remote field. Each is asked for once. */
    lookUp({ source: name, values }: EffectOf<'lookUp'>): Promise<void>;
    /** Resolves once the controls that load on demand are there. */
    ready(): Promise<void>;
}
export declare function retryButton(text: string, onclick: () => void): HTMLButtonElement;
