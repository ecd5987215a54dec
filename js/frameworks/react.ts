'use client';

import * as React from 'react';
import { createPortal } from 'react-dom';
import { serverHtml } from '#server-html';
import type { Form } from '../renderer/api.js';
import type { Json, Values } from '../types.js';
import { Binding } from './binding.js';
import type { AnyProps, CustomField, FormProps } from './props.js';
import type { Slot } from './slots.js';

export type { CustomField };

/** The props of a component that is a field. */
export interface FieldProps<Value = Json> {
  /** `null` until there is an answer. */
  value: Value | null;
  onChange(value: Value | null): void;
  field: CustomField;
}

/** A component that takes `FieldProps` of any one kind of value. */
type FieldComponent = React.JSXElementConstructor<{ value: never; onChange(value: unknown): void; field: CustomField }>;

export interface QuireFormProps<Answers extends object = Values> extends FormProps<Answers> {
  /** Your own fields, by the `type` that the schema gives them. */
  components?: Record<string, FieldComponent>;
  id?: string;
  className?: string;
  style?: React.CSSProperties;
  /** The live form, or `null` until it is ready. */
  ref?: React.Ref<Form<Answers>>;
}

/** The same object at each render, so that React leaves what is in the element alone. */
const LEFT_ALONE = { __html: '' };
const NO_SLOTS: readonly Slot[] = [];

/** Memoised, so that a key in one field does not render the others. */
const SlotContent = React.memo(function SlotContent({ slot, component }: { slot: Slot; component: FieldComponent }) {
  const { field, setValue, box } = slot;
  return createPortal(React.createElement(component, { value: field.value as never, onChange: setValue, field }), box);
});

function FormWithRef(props: Omit<QuireFormProps, 'ref'>, ref: React.Ref<Form>): React.ReactElement {
  const target = React.useRef<HTMLDivElement>(null);
  const [form, setForm] = React.useState<Form>();
  const [binding] = React.useState(() => new Binding(props as AnyProps, setForm));
  const slots = React.useSyncExternalStore(binding.slots.subscribe, binding.slots.all, () => NO_SLOTS);
  const html = serverHtml(props as AnyProps, React.useId());

  React.useImperativeHandle(ref, () => (form ?? null) as Form, [form]);
  React.useEffect(() => binding.update(target.current as Element, props as AnyProps));
  // Other effects are also cleaned up when StrictMode tries them or an Activity hides them, and the answers would go.
  React.useInsertionEffect(
    () => () => {
      binding.slots.unsubscribe();
      binding.destroy();
    },
    [binding],
  );

  const { id, className, style, components } = props;
  return React.createElement(
    React.Fragment,
    null,
    React.createElement('div', {
      ...Object.fromEntries(Object.entries(props).filter(([name]) => /^(data|aria)-/.test(name))),
      ref: target,
      id,
      className,
      style,
      'data-qf-lacks-defaults': '',
      suppressHydrationWarning: true,
      dangerouslySetInnerHTML: html === undefined ? LEFT_ALONE : { __html: html },
    }),
    slots.map((slot) => {
      const component = components?.[slot.type];
      return component && React.createElement(SlotContent, { key: slot.key, slot, component });
    }),
  );
}

/** A form. On a server it renders as HTML, which the browser takes over. */
export const QuireForm = Object.assign(React.forwardRef(FormWithRef), { displayName: 'QuireForm' }) as <
  Answers extends object = Values,
>(
  props: QuireFormProps<Answers>,
) => React.ReactElement;
