// Pressing a button blurs a field, which may clear an error or show a question. If the page moved
// then, the button would no longer be under the pointer when it is let go.

import type { Core } from './core.js';

const PRESSABLE = '.qf-button,.qf-choice,[data-qf-action]';

export function holdStillWhilePressed(core: Core, root: HTMLElement, view: Window, signal: AbortSignal): void {
  const release = (): void => core.holdStill(false);
  const press = ({ button, target }: MouseEvent): void =>
    core.holdStill(button === 0 && (target as Element).closest(PRESSABLE) !== null);

  root.addEventListener('mousedown', press, { signal });
  root.addEventListener('click', release, { signal });
  // The click, if there is one, comes first.
  view.addEventListener('mouseup', () => core.isHeldStill && setTimeout(release), { capture: true, signal });
  for (const type of ['dragstart', 'contextmenu', 'keydown'])
    view.addEventListener(type, release, { capture: true, signal });
  view.addEventListener('blur', release, { signal });
}
