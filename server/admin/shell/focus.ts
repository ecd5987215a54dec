// Keeps a keyboard's place when what had the focus is removed, and moves it on a new screen.

function focusUnseen(element: HTMLElement | null | undefined): void {
  if (!element) return;
  if (element.tabIndex < 0) {
    element.tabIndex = -1;
    element.addEventListener('blur', () => element.removeAttribute('tabindex'), { once: true });
  }
  element.focus({ preventScroll: true });
}

export const focusHeading = (): void =>
  focusUnseen(document.querySelector<HTMLElement>('h1') ?? document.querySelector('main'));

export function keepFocus(): void {
  // The last few, since a dialog's opener may be gone too.
  let trails: HTMLElement[][] = [];
  document.addEventListener('focusin', (event) => {
    const trail = event.composedPath().filter((node) => node instanceof HTMLElement);
    trails = trail.some((node) => node.localName === 'dialog') ? [trail, ...trails.slice(-1)] : [trail];
  });
  new MutationObserver(() => {
    // A screen that was still loading had no heading.
    if (document.activeElement?.localName === 'main' && document.querySelector('h1')) return focusHeading();
    const [last] = trails[0] ?? [];
    if (!last || last.isConnected || document.activeElement !== document.body) return;
    const isInside = (node: HTMLElement): boolean => node.isConnected && node.closest('main, dialog[open]') !== null;
    const nearest = trails.flat().find(isInside);
    if (nearest?.closest('quire-form-builder')) return;
    if (nearest && nearest.localName !== 'main') focusUnseen(nearest);
    else focusHeading();
  }).observe(document.body, { childList: true, subtree: true });
}
