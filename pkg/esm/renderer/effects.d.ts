import type { Problem } from '../types.js';
import type { Controls } from './controls.js';
import type { EffectHandlers } from './core.js';
import type { Drafts } from './drafts.js';
import type { Events } from './events.js';
import type { Files } from './files.js';
import type { PageHistory } from './history.js';
import type { FormParts } from './parts.js';
import type { Pending } from './pending.js';
import type { Tasks } from './tasks.js';
export interface Wiring extends FormParts {
    root: HTMLElement;
    pending: Pending;
    events: Events;
    tasks: Tasks;
    drafts: Drafts;
    files: Files;
    controls: Controls;
    history: PageHistory | undefined;
    warnings: Problem[];
}
export declare function handleEffects(wiring: Wiring): EffectHandlers;
