export function visitIn(view) {
    const parameters = new URLSearchParams(view.location.search);
    return {
        id: `qf-${Math.random().toString(36).slice(2, 8)}`,
        urlParameters: Object.fromEntries([...new Set(parameters.keys())].map((name) => [name, parameters.getAll(name)])),
    };
}
export function settingsFor(options, visit, locale, translation) {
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
export function nearestLocale(element) {
    const { host } = element.getRootNode();
    const lang = element.closest('[lang]')?.getAttribute('lang');
    return lang || (host?.nodeType === 1 ? nearestLocale(host) : element.ownerDocument.documentElement.lang || 'en');
}
