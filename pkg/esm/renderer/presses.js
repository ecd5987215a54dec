// Pressing a button blurs a field, which may clear an error or show a question. If the page moved
// then, the button would no longer be under the pointer when it is let go.
const PRESSABLE = '.qf-button,.qf-choice,[data-qf-action]';
export function holdStillWhilePressed(core, root, view, signal) {
    const release = () => core.holdStill(false);
    const press = ({ button, target }) => core.holdStill(button === 0 && target.closest(PRESSABLE) !== null);
    root.addEventListener('mousedown', press, { signal });
    root.addEventListener('click', release, { signal });
    // The click, if there is one, comes first.
    view.addEventListener('mouseup', () => core.isHeldStill && setTimeout(release), { capture: true, signal });
    for (const type of ['dragstart', 'contextmenu', 'keydown'])
        view.addEventListener(type, release, { capture: true, signal });
    view.addEventListener('blur', release, { signal });
}
