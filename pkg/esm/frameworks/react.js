'use client';
import * as React from 'react';
import { createPortal } from 'react-dom';
import { serverHtml } from '#server-html';
import { Binding } from './binding.js';
/** The same object at each render, so that React leaves what is in the element alone. */
const LEFT_ALONE = { __html: '' };
const NO_SLOTS = [];
/** Memoised, so that a key in one field does not render the others. */
const SlotContent = React.memo(function SlotContent({ slot, component }) {
    const { field, setValue, box } = slot;
    return createPortal(React.createElement(component, { value: field.value, onChange: setValue, field }), box);
});
function FormWithRef(props, ref) {
    const target = React.useRef(null);
    const [form, setForm] = React.useState();
    const [binding] = React.useState(() => new Binding(props, setForm));
    const slots = React.useSyncExternalStore(binding.slots.subscribe, binding.slots.all, () => NO_SLOTS);
    const html = serverHtml(props, React.useId());
    React.useImperativeHandle(ref, () => (form ?? null), [form]);
    React.useEffect(() => binding.update(target.current, props));
    // Other effects are also cleaned up when StrictMode tries them or an Activity hides them, and the answers would go.
    React.useInsertionEffect(() => () => {
        binding.slots.unsubscribe();
        binding.destroy();
    }, [binding]);
    const { id, className, style, components } = props;
    return React.createElement(React.Fragment, null, React.createElement('div', {
        ...Object.fromEntries(Object.entries(props).filter(([name]) => /^(data|aria)-/.test(name))),
        ref: target,
        id,
        className,
        style,
        'data-qf-lacks-defaults': '',
        suppressHydrationWarning: true,
        dangerouslySetInnerHTML: html === undefined ? LEFT_ALONE : { __html: html },
    }), slots.map((slot) => {
        const component = components?.[slot.type];
        return component && React.createElement(SlotContent, { key: slot.key, slot, component });
    }));
}
/** A form. On a server it renders as HTML, which the browser takes over. */
export const QuireForm = Object.assign(React.forwardRef(FormWithRef), { displayName: 'QuireForm' });
