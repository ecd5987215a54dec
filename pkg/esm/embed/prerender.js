// HTML that is drawn once and read for years, so it holds nothing that follows the date. The renderer puts
// that back from the schema, and `verify` enforces it on a plain post.
import { simplified } from '../renderer/builds.js';
const OTHER_DAYS = ['1971-01-01T12:00:00Z', '2999-01-01T12:00:00Z'];
/** It has no value, and is shown as a dash. */
const UNKNOWN_FORMULA = '1 / 0';
const readsToday = (text) => /\btoday\b|\bage\s*\(/i.test(text.replace(/\{[^}]*\}/g, ''));
/** In any other field, `today` is only a word. A repeating group's default is that of the fields in it. */
function holdsDates(field) {
    return Object.entries(field).some(([key, value]) => {
        if (simplified(key) === 'fields')
            return Array.isArray(value) && value.some((inner) => holdsDates(Object(inner)));
        return simplified(key) === 'type' && /date|month|week/i.test(String(value));
    });
}
const isToday = (value) => typeof value === 'string' && /^\s*today([+-]\d+[dwmy])?\s*$/i.test(value);
/** The text of `{expr: "…"}`. */
function expressionIn(value) {
    const found = Object.entries(Object(value)).find(([key]) => simplified(key) === 'expr');
    return found && String(found[1]);
}
const isCalculated = (object) => Object.entries(object).some(([key, value]) => simplified(key) === 'type' && simplified(String(value)) === 'calculated');
export function withoutToday(schema) {
    let hasEveryDefault = true;
    let hasUnknown = false;
    let followsAnswers = false;
    /** A group's default keeps its rows and their other cells. */
    function blankToday(_, value) {
        if (!isToday(value))
            return value;
        hasEveryDefault = false;
        return null;
    }
    const text = JSON.stringify(schema, function (written, value) {
        const key = simplified(written);
        const isDefault = key === 'default' || key === 'defaultvalue';
        const expression = typeof value === 'object' && (isDefault || key === 'min' || key === 'max') ? expressionIn(value) : undefined;
        if (expression !== undefined) {
            followsAnswers ||= isDefault;
            hasEveryDefault &&= !(isDefault && readsToday(expression));
            return readsToday(expression) ? undefined : value;
        }
        if (isDefault && holdsDates(this))
            return JSON.parse(JSON.stringify(value), blankToday);
        if (typeof value !== 'string' || !readsToday(value))
            return value;
        if (key === 'formula' || (key === 'expr' && isCalculated(this))) {
            hasUnknown = true;
            return UNKNOWN_FORMULA;
        }
        return key === 'min' || key === 'max' ? undefined : value;
    });
    // A default may follow a value that was left unknown.
    return { text, hasEveryDefault: hasEveryDefault && !(hasUnknown && followsAnswers) };
}
export async function prerender(schema, placement, compile) {
    const { action, locale, id } = placement;
    const { text, hasEveryDefault } = withoutToday(schema);
    const form = await compile(text);
    const html = form.renderHtml({ action, locale, id });
    const showsDate = OTHER_DAYS.some((now) => form.renderHtml({ action, locale, id, now }) !== html);
    form.dispose();
    return { html, hasEveryDefault, showsDate };
}
