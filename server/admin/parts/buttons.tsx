import type { ComponentChildren, VNode } from 'preact';
import { useRef, useState } from 'preact/hooks';
import { Icon, type IconName } from './icon.js';
import { dismissFailure, tell, tellFailure } from './toasts.js';

export type Look = 'primary' | 'danger' | 'bare';
export type Action = () => unknown;

/** A failure is told to the user. */
export async function attempt(action: Action): Promise<void> {
  dismissFailure();
  try {
    await action();
  } catch (error) {
    tellFailure(error);
  }
}

interface ButtonProps {
  /** Until its promise ends, the button takes no second press. */
  onPress: Action;
  look?: Look;
  icon?: IconName;
  /** Its name, where its words are missing or not enough. */
  label?: string;
  isOff?: boolean;
  children?: ComponentChildren;
}

/** Unlike `disabled`, `aria-disabled` keeps the focus. */
export function Button({ onPress, look, icon, label, isOff, children }: ButtonProps): VNode {
  const [[isBusy, setBusy], isRunning] = [useState(false), useRef(false)];
  async function press(): Promise<void> {
    if (isOff || isRunning.current) return;
    setBusy((isRunning.current = true));
    await attempt(onPress);
    setBusy((isRunning.current = false));
  }
  return (
    <button
      type="button"
      class="qa-button"
      data-look={look}
      data-busy={isBusy || undefined}
      aria-label={label}
      title={children ? undefined : label}
      aria-disabled={isOff || undefined}
      onClick={() => void press()}
    >
      {icon && <Icon name={icon} />}
      {children}
    </button>
  );
}

export function LinkButton(props: {
  href: string;
  look?: Look;
  icon?: IconName;
  isNewTab?: boolean;
  children: ComponentChildren;
}): VNode {
  return (
    <a class="qa-button" data-look={props.look} href={props.href} target={props.isNewTab ? '_blank' : undefined}>
      {props.icon && <Icon name={props.icon} />}
      {props.children}
    </a>
  );
}

/** Text to take elsewhere. */
export function Copyable({ label, text, rows = 1 }: { label: string; text: string; rows?: number }): VNode {
  const box = useRef<HTMLTextAreaElement>(null);
  async function copy(): Promise<void> {
    try {
      await navigator.clipboard.writeText(text);
    } catch {
      // A page on plain HTTP has no clipboard but this one.
      box.current?.select();
      if (!document.execCommand('copy')) throw new Error('The text is selected. Copy it with the keyboard.');
    }
    tell('Copied.');
  }
  return (
    <div class="qa-copyable">
      <textarea ref={box} class="qa-input qa-code" aria-label={label} rows={rows} readOnly value={text} />
      <Button icon="copy" label={`Copy ${label.toLowerCase()}`} onPress={copy}>
        Copy
      </Button>
    </div>
  );
}

export function download(href: string, name = ''): void {
  Object.assign(document.createElement('a'), { href, download: name }).click();
}

export function downloadJson(name: string, value: unknown): void {
  const href = URL.createObjectURL(new Blob([`${JSON.stringify(value, null, 2)}\n`], { type: 'application/json' }));
  download(href, name);
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}
