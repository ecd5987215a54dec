import type { Settings } from '../generated/wire.js';
import type { Messages } from '../types.js';
import type { MountOptions } from './api.js';
/** What stays as it was at the start, whatever schema the form is given later. */
type Visit = Pick<Settings, 'id' | 'urlParameters'>;
export declare function visitIn(view: Window): Visit;
export declare function settingsFor(options: MountOptions, visit: Visit, locale: string, translation: Messages | undefined): Settings;
/** The nearest `lang`, looking out of shadow roots too. */
export declare function nearestLocale(element: Element): string;
export {};
