// Moves the focus, and sees to it that the visitor can see where it went.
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
/** If `redraw` takes away what has the focus, its field gets it back, or else the page. Nothing scrolls. */
export function keepingFocus(root, controls, redraw) {
    const focused = root.querySelector(':focus');
    const name = focused?.closest('[data-field]')?.dataset['field'];
    redraw();
    if (!focused || focused.matches(':focus'))
        return;
    void controls.ready().then(() => {
        const { activeElement, body } = root.ownerDocument;
        if (activeElement !== body)
            return;
        const field = name && root.querySelector(`[data-field="${CSS.escape(name)}"]`);
        const control = field && field.querySelector('input:not([type=hidden]),select,textarea,button');
        (control || root.querySelector('.qf-page'))?.focus({ preventScroll: true });
    });
}
