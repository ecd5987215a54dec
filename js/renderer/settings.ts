import type { Settings } from '../generated/wire.js';
import type { Messages } from '../types.js';
import type { MountOptions } from './api.js';

/** What stays as it was at the start, whatever schema the form is given later. */
type Visit = Pick<Settings, 'id' | 'urlParameters'>;

export function visitIn(view: Window): Visit {
  const parameters = new URLSearchParams(view.location.search);
  return {
    id: `qf-${Math.random().toString(36).slice(2, 8)}`,
    urlParameters: Object.fromEntries([...new Set(parameters.keys())].map((name) => [name, parameters.getAll(name)])),
  };
}

export function settingsFor(
  options: MountOptions,
  visit: Visit,
  locale: string,
  translation: Messages | undefined,
): Settings {
  const { values, hiddenFields, context, messages, theme } = options;
  return {
    ...visit,
    values,
    hiddenFields,
    context,
    messages,
    theme: typeof theme === 'string' ? theme : null,
    locale,
    translation,
    checks: Object.keys(options.checks ?? {}),
    fieldTypes: Object.keys(options.fieldTypes ?? {}),
  };
}

/** The nearest `lang`, looking out of shadow roots too. */
export function nearestLocale(element: Element): string {
  const { host } = element.getRootNode() as Partial<ShadowRoot>;
  const lang = element.closest('[lang]')?.getAttribute('lang');
  return lang || (host?.nodeType === 1 ? nearestLocale(host) : element.ownerDocument.documentElement.lang || 'en');
}
