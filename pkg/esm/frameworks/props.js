export const EVENT_PROPS = {
    ready: 'onReady',
    change: 'onChange',
    page: 'onPage',
    invalid: 'onInvalid',
    submit: 'onBeforeSubmit',
    success: 'onSuccess',
    error: 'onError',
};
export const ownTypeNames = ({ fieldTypes, components }) => Object.keys({ ...fieldTypes, ...components });
