import { type ComponentChildren, Fragment, type VNode, createContext } from 'preact';
import { useContext, useId, useLayoutEffect, useRef } from 'preact/hooks';
import { Store, useStore } from '../state/store.js';
import { Button } from './buttons.js';
import { Form, type FormProps } from './fields.js';

interface Opened {
  id: number;
  content: VNode;
  close(): void;
}

const opened = new Store<Opened[]>([]);
const Closing = createContext((): void => undefined);
let lastId = 0;

export const useClose = (): (() => void) => useContext(Closing);

/** `content` draws a `Dialog`. The promise ends when that closes. */
export function openDialog(content: VNode): Promise<void> {
  return new Promise((resolve) => {
    const id = ++lastId;
    const close = (): void => {
      opened.set(opened.value.filter((dialog) => dialog.id !== id));
      resolve();
    };
    opened.set([...opened.value, { id, content, close }]);
  });
}

export const closeDialogs = (): void => opened.value.forEach((dialog) => dialog.close());

export function Dialogs(): VNode {
  return (
    <>
      {useStore(opened).map(({ id, content, close }) => (
        <Fragment key={id}>
          <Closing.Provider value={close}>{content}</Closing.Provider>
        </Fragment>
      ))}
    </>
  );
}

interface DialogProps {
  title: string;
  isWide?: boolean;
  /** Only what is in it can close it. */
  isBinding?: boolean;
  children?: ComponentChildren;
}

export function Dialog({ title, isWide, isBinding, children }: DialogProps): VNode {
  const [id, close, dialog] = [useId(), useClose(), useRef<HTMLDialogElement>(null)];
  useLayoutEffect(() => {
    const element = dialog.current;
    element?.showModal();
    // Closing gives the focus back to where it was.
    return () => element?.close();
  }, []);
  function onKeyDown(event: KeyboardEvent): void {
    const boxes = [...(dialog.current?.querySelectorAll<HTMLInputElement>('[data-typed]') ?? [])];
    const isMuchTyped = boxes.filter(({ value }) => value).length > 1;
    if (event.key === 'Escape' && (isBinding || (isMuchTyped && !confirm('Close this without saving?'))))
      event.preventDefault();
  }
  function onClose(): void {
    if (!dialog.current?.isConnected) return;
    if (isBinding) dialog.current.showModal();
    else close();
  }
  return (
    <dialog
      ref={dialog}
      class="qa-dialog qa-text"
      data-wide={isWide}
      aria-labelledby={id}
      onClose={onClose}
      onKeyDown={onKeyDown}
      onInput={({ target }) => (target as Element).toggleAttribute('data-typed', true)}
    >
      <h2 id={id}>{title}</h2>
      {children}
      {!isBinding && <Button look="bare" icon="close" label="Close" onPress={close} />}
    </dialog>
  );
}

/** It closes once `onSubmit` has succeeded. */
export function FormDialog({ title, isWide, onSubmit, beside, ...form }: DialogProps & FormProps): VNode {
  const close = useClose();
  async function submit(): Promise<void> {
    await onSubmit();
    close();
  }
  return (
    <Dialog title={title} isWide={isWide}>
      <Form
        {...form}
        onSubmit={submit}
        beside={
          <>
            <Button onPress={close}>Cancel</Button>
            {beside}
          </>
        }
      />
    </Dialog>
  );
}

/** Asks before `onSubmit` runs. The text has the focus first, so a second Enter does not agree. */
export function ask({ children, look = 'danger', ...dialog }: DialogProps & FormProps): Promise<void> {
  return openDialog(
    <FormDialog {...dialog} look={look}>
      <div class="qa-stack" tabIndex={-1} autofocus>
        {children}
      </div>
    </FormDialog>,
  );
}
