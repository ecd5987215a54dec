import type { ComponentChildren, VNode } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { type Action, attempt } from './buttons.js';
import { Icon, type IconName } from './icon.js';

export interface MenuItem {
  words: string;
  action: Action;
  isDangerous?: boolean;
}

const GAP = 4;

function placeBeside(menu: HTMLElement, button: DOMRect): void {
  const fitsBelow = button.bottom + GAP + menu.offsetHeight < innerHeight;
  menu.style.top = `${Math.max(GAP, fitsBelow ? button.bottom + GAP : button.top - GAP - menu.offsetHeight)}px`;
  menu.style.left = `${Math.max(GAP, button.right - menu.offsetWidth)}px`;
}

interface MenuProps {
  label?: string;
  icon?: IconName;
  items: (MenuItem | false | undefined)[];
  /** With none, the button is just its icon. */
  children?: ComponentChildren;
}

export function Menu({ label, icon, items, children }: MenuProps): VNode {
  const [isOpen, setOpen] = useState(false);
  const [button, menu] = [useRef<HTMLButtonElement>(null), useRef<HTMLDivElement>(null)];
  useLayoutEffect(() => {
    const [list, opener] = [menu.current, button.current];
    if (!list || !opener) return undefined;
    const place = (): void => placeBeside(list, opener.getBoundingClientRect());
    const closeIfOutside = ({ target }: Event): void =>
      setOpen(opener.parentElement?.contains(target as Node) ?? false);
    const stop = new AbortController();
    addEventListener('scroll', place, { capture: true, signal: stop.signal });
    addEventListener('resize', place, { signal: stop.signal });
    addEventListener('pointerdown', closeIfOutside, { signal: stop.signal });
    place();
    list.querySelector('button')?.focus();
    return () => stop.abort();
  }, [isOpen]);

  function close(): void {
    button.current?.focus();
    setOpen(false);
  }
  function onKeyDown(event: KeyboardEvent): void {
    const all = [...(menu.current?.querySelectorAll('button') ?? [])];
    const at = all.indexOf(event.target as HTMLButtonElement);
    const next = { ArrowDown: at + 1, ArrowUp: at - 1, Home: 0, End: -1 }[event.key];
    if (event.key === 'Tab') return close();
    if (next !== undefined) all.at(next % all.length)?.focus();
    else if (event.key === 'Escape') close();
    else return;
    event.preventDefault();
  }
  function choose({ action }: MenuItem): void {
    close();
    void attempt(action);
  }
  return (
    <span class="qa-menu-home">
      <button
        ref={button}
        type="button"
        class="qa-button"
        data-look={children ? undefined : 'bare'}
        aria-label={label}
        aria-haspopup="menu"
        aria-expanded={isOpen}
        onClick={() => setOpen(!isOpen)}
      >
        {(icon || !children) && <Icon name={icon ?? 'more'} />}
        {children}
        {children && <Icon name="down" />}
      </button>
      {isOpen && (
        <div ref={menu} class="qa-menu" role="menu" aria-label={label} onKeyDown={onKeyDown}>
          {items.map(
            (item, at) =>
              item && (
                <button
                  key={at}
                  type="button"
                  role="menuitem"
                  data-dangerous={item.isDangerous}
                  onClick={() => choose(item)}
                >
                  {item.words}
                </button>
              ),
          )}
        </div>
      )}
    </span>
  );
}
