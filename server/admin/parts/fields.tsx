import type { ComponentChildren, VNode } from 'preact';
import { useId, useRef, useState } from 'preact/hooks';
import type { Look } from './buttons.js';
import { Icon } from './icon.js';

interface Labelled {
  label: string;
  help?: ComponentChildren;
}

interface Ties {
  id: string;
  class: string;
  'aria-describedby': string | undefined;
}

export const valueOf = ({ currentTarget }: Event): string => (currentTarget as HTMLInputElement).value;

export function Field({ label, help, children }: Labelled & { children: (ties: Ties) => VNode }): VNode {
  const id = useId();
  return (
    <div class="qa-field">
      <label for={id}>{label}</label>
      {children({ id, class: 'qa-input', 'aria-describedby': help ? `${id}-help` : undefined })}
      {help && (
        <p class="qa-help" id={`${id}-help`}>
          {help}
        </p>
      )}
    </div>
  );
}

interface TextProps extends Labelled {
  value: string;
  onInput(text: string): void;
  type?: 'email' | 'password' | 'url' | 'number' | 'date' | 'search';
  rows?: number;
  isCode?: boolean;
  suggestions?: string[];
  required?: boolean;
  autofocus?: boolean;
  autocomplete?: string;
  placeholder?: string;
  pattern?: string;
  minLength?: number;
  maxLength?: number;
  min?: number | string;
  max?: number | string;
  step?: number;
}

export function TextField({ label, help, onInput, rows, isCode, suggestions, type, ...attributes }: TextProps): VNode {
  const own = { autocomplete: 'off', ...attributes, onInput: (event: Event) => onInput(valueOf(event)) };
  return (
    <Field label={label} help={help}>
      {(ties) =>
        rows ? (
          <textarea
            {...ties}
            {...own}
            rows={rows}
            class={isCode ? 'qa-input qa-code' : ties.class}
            spellcheck={!isCode}
          />
        ) : (
          <>
            <input {...ties} {...own} type={type as 'text'} list={suggestions && `${ties.id}-list`} />
            {suggestions && (
              <datalist id={`${ties.id}-list`}>
                {suggestions.map((text) => (
                  <option key={text} value={text} />
                ))}
              </datalist>
            )}
          </>
        )
      }
    </Field>
  );
}

export type Choices<Value extends string = string> = [value: Value, words: string][];

interface SelectProps<Value extends string> extends Labelled {
  value: Value;
  choices: Choices<Value>;
  onChoose(value: Value): void;
}

/** A value that is not among the choices becomes one. */
export function SelectField<Value extends string>({
  value,
  choices,
  onChoose,
  ...labelled
}: SelectProps<Value>): VNode {
  const all = choices.some(([known]) => known === value) ? choices : [...choices, [value, value]];
  return (
    <Field {...labelled}>
      {(ties) => (
        <select {...ties} value={value} onChange={(event) => onChoose(valueOf(event) as Value)}>
          {all.map(([choice, words]) => (
            <option key={choice} value={choice}>
              {words}
            </option>
          ))}
        </select>
      )}
    </Field>
  );
}

export function TickField({
  label,
  help,
  isOn,
  onTick,
}: Labelled & { isOn: boolean; onTick(isOn: boolean): void }): VNode {
  const id = useId();
  return (
    <div class="qa-tick">
      <input
        type="checkbox"
        id={id}
        checked={isOn}
        aria-describedby={help ? `${id}-help` : undefined}
        onChange={() => onTick(!isOn)}
      />
      <label for={id}>{label}</label>
      {help && (
        <p class="qa-help" id={`${id}-help`}>
          {help}
        </p>
      )}
    </div>
  );
}

type Binder<Values> = <Key extends keyof Values>(key: Key) => { value: Values[Key]; onInput(value: Values[Key]): void };

/** The values of a form, a way to change some, and the props that tie a `TextField` to one. */
export function useValues<Values extends object>(
  start: Values,
): [Values, (changes: Partial<Values>) => void, Binder<Values>] {
  const [values, setValues] = useState(start);
  const change = (changes: Partial<Values>): void => setValues((last) => ({ ...last, ...changes }));
  const bind: Binder<Values> = (key) => ({
    value: values[key],
    onInput: (value) => setValues((last) => ({ ...last, [key]: value })),
  });
  return [values, change, bind];
}

export interface FormProps {
  /** The words of its button. */
  action: string;
  look?: Look | 'plain';
  /** What it throws is shown above the button, and what was typed stays. */
  onSubmit(): unknown;
  /** Stands beside the button. */
  beside?: ComponentChildren;
  children?: ComponentChildren;
}

export function Form({ action, look = 'primary', onSubmit, beside, children }: FormProps): VNode {
  const [[refusal, setRefusal], [isBusy, setBusy], isRunning] = [useState(''), useState(false), useRef(false)];
  async function submit(event: Event): Promise<void> {
    event.preventDefault();
    if (isRunning.current) return;
    setBusy((isRunning.current = true));
    setRefusal('');
    try {
      await onSubmit();
    } catch (error) {
      setRefusal((error as Error).message);
    }
    setBusy((isRunning.current = false));
  }
  return (
    <form class="qa-stack" onSubmit={(event) => void submit(event)}>
      {children}
      <div class="qa-form-end">
        <div role="alert">
          {refusal && (
            <p class="qa-notice" data-tone="bad">
              <Icon name="problem" /> {refusal}
            </p>
          )}
        </div>
        <div class="qa-row">
          <button class="qa-button" data-look={look} data-busy={isBusy || undefined}>
            {action}
          </button>
          {beside}
        </div>
      </div>
    </form>
  );
}
