import * as Vue from 'vue';
import { serverHtml } from '#server-html';
import { Binding, fingerprintsOf } from './binding.js';
const EVENTS = {
    onReady: 'ready',
    onChange: 'change',
    onPage: 'page',
    onInvalid: 'invalid',
    onBeforeSubmit: 'beforeSubmit',
    onSuccess: 'success',
    onError: 'error',
};
/** `@submit` arrives as `onSubmit`, the option that replaces the POST, so its result counts. */
const PROPS = {
    schema: [Object, Array, String],
    action: String,
    headers: null,
    credentials: String,
    timeout: Number,
    onSubmit: Function,
    values: Object,
    hiddenFields: Object,
    context: Object,
    enrich: Function,
    checks: Object,
    checkTimeout: Number,
    persist: [Boolean, String],
    persistKey: String,
    persistDays: Number,
    history: Boolean,
    locale: String,
    messages: Object,
    theme: String,
    fieldTypes: Object,
    optionSources: Object,
    captcha: Function,
    components: Object,
};
function teleported({ key, box, field, setValue }, component) {
    const props = { field, modelValue: field.value, 'onUpdate:modelValue': setValue };
    return Vue.h(Vue.Teleport, { key, to: box }, component ? [Vue.h(Vue.toRaw(component), props)] : []);
}
const component = Vue.defineComponent({
    name: 'QuireForm',
    props: PROPS,
    emits: Object.values(EVENTS),
    setup(given, { emit, expose }) {
        const listeners = Object.fromEntries(Object.entries(EVENTS).map(([prop, name]) => [prop, (detail) => emit(name, detail)]));
        const props = () => ({ ...given, ...listeners });
        const [target, form] = [Vue.shallowRef(), Vue.shallowRef()];
        const binding = new Binding(props(), (live) => (form.value = live && Vue.markRaw(live)));
        const slots = Vue.shallowRef(binding.slots.all());
        binding.slots.subscribe(() => (slots.value = binding.slots.all()));
        const innerHTML = serverHtml(props(), Vue.useId());
        expose({ form });
        Vue.onMounted(() => {
            // Reading all that a fingerprint covers makes Vue watch inside a reactive schema too.
            const watched = () => {
                fingerprintsOf(props());
                return props();
            };
            Vue.watch(watched, (now) => binding.update(target.value, now), { immediate: true });
        });
        Vue.onUnmounted(() => binding.destroy());
        // In a browser the inner element has neither children nor `innerHTML`, so hydration leaves its HTML alone.
        return () => Vue.h('div', [
            Vue.h('div', { ref: target, 'data-qf-lacks-defaults': '', ...(innerHTML && { innerHTML }) }),
            ...slots.value.map((slot) => teleported(slot, given.components?.[slot.type])),
        ]);
    },
});
/** A form. On a server it renders as HTML, which the browser takes over. */
export const QuireForm = component;
