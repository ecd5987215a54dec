// Moves the focus, and sees to it that the visitor can see where it went.
export const CONTROLS = 'input:not([type=hidden]),select,textarea,button:not([hidden])';
export function moveFocus(root, element, isNewPage) {
    const field = element.closest('.qf-field');
    // Fields whose layout was put off have guessed heights, which would change under the scroll.
    if (!element.matches('.qf-title,.qf-page,.qf-summary'))
        root.setAttribute('data-laid-out', '');
    element.focus({ preventScroll: true });
    // With `appearance: base-select` it is a list box's options that take the focus. Elsewhere they cannot.
    if (element.matches('select[multiple]'))
        element.querySelector('option')?.focus({ preventScroll: true });
    if (isNewPage && root.getBoundingClientRect().top < 0)
        reveal(root, 'start');
    // Of something tall, its start is what matters.
    const start = element.matches('.qf-page,.qf-summary') ? (element.querySelector('*') ?? element) : element;
    if (!element.matches('.qf-page'))
        reveal(field ?? element, 'nearest');
    reveal(start, 'nearest');
    if (isCovered(root, start) || (field && isCovered(root, field)))
        reveal(start, 'center');
}
/** At once whatever the site's `scroll-behavior`, so that the result can be looked at. */
function reveal(element, block) {
    element.scrollIntoView({ block, inline: 'nearest', behavior: 'instant' });
}
/** By a site's fixed header or footer. */
function isCovered(root, element) {
    const { left, right, top, bottom } = element.getBoundingClientRect();
    const tree = root.getRootNode();
    return [top + 1, bottom - 1].some((y) => {
        const topmost = tree.elementFromPoint?.((left + right) / 2, y);
        return topmost && !root.contains(topmost);
    });
}
/** It looks into a shadow root, and holds while the window is in the background. */
export function focusedIn(element) {
    const { activeElement } = element.getRootNode();
    return activeElement && element.contains(activeElement) ? activeElement : undefined;
}
const isChoice = (element) => element.matches('[type=radio],[type=checkbox]');
/** To be called before drawing over `root`. If that takes the focus away, the result gives it back to its field, or else to the page. */
export function noteFocus(root) {
    const focused = root && focusedIn(root);
    if (!root || !focused)
        return () => undefined;
    const { value, selectionStart, selectionEnd } = focused;
    const name = focused.closest('[data-field]')?.dataset['field'];
    return () => {
        const now = focusedIn(root);
        // The input of one option may now stand for another.
        const isMisplaced = now === focused && isChoice(now) && now.value !== value;
        if (!isMisplaced && root.ownerDocument.activeElement !== root.ownerDocument.body)
            return;
        const field = name && root.querySelector(`[data-field="${CSS.escape(name)}"]`);
        const controls = field ? [...field.querySelectorAll(CONTROLS)] : [];
        const same = controls.find((control) => control.value === value);
        (same ?? controls[0] ?? root.querySelector('.qf-page'))?.focus({ preventScroll: true });
        if (typeof same?.selectionStart === 'number')
            same.setSelectionRange(selectionStart ?? value.length, selectionEnd ?? value.length);
    };
}
