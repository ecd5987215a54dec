import * as Vue from 'vue';
import { serverHtml } from '#server-html';
import type { Form } from '../renderer/api.js';
import type { Values } from '../types.js';
import { Binding, fingerprintsOf } from './binding.js';
import type { AnyProps, CustomField, FormProps } from './props.js';
import type { Slot } from './slots.js';

export type { CustomField };

export interface QuireFormProps<Answers extends object = Values> extends FormProps<Answers> {
  /** Your own fields, by the `type` that the schema gives them. Each gets `v-model` and a `field` prop. */
  components?: Record<string, Vue.Component>;
}

/** What a template ref holds. */
export interface QuireFormInstance<Answers extends object = Values> extends Vue.ComponentPublicInstance {
  $props: QuireFormProps<Answers> & Vue.PublicProps;
  /** The live form, once it is ready. */
  readonly form: Form<Answers> | undefined;
}

const EVENTS = {
  onReady: 'ready',
  onChange: 'change',
  onPage: 'page',
  onInvalid: 'invalid',
  onBeforeSubmit: 'beforeSubmit',
  onSuccess: 'success',
  onError: 'error',
} as const;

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
} satisfies Record<Exclude<keyof QuireFormProps, keyof typeof EVENTS>, unknown>;

function teleported({ key, box, field, setValue }: Slot, component: Vue.Component | undefined): Vue.VNode {
  const props = { field, modelValue: field.value, 'onUpdate:modelValue': setValue };
  return Vue.h(Vue.Teleport, { key, to: box }, component ? [Vue.h(Vue.toRaw(component), props)] : []);
}

const component = Vue.defineComponent({
  name: 'QuireForm',
  props: PROPS,
  emits: Object.values(EVENTS),
  setup(given, { emit, expose }) {
    const listeners = Object.fromEntries(
      Object.entries(EVENTS).map(([prop, name]) => [prop, (detail: unknown) => emit(name, detail)]),
    );
    const props = (): AnyProps => ({ ...given, ...listeners }) as unknown as AnyProps;
    const [target, form] = [Vue.shallowRef<Element>(), Vue.shallowRef<Form>()];
    const binding = new Binding(props(), (live) => (form.value = live && Vue.markRaw(live)));
    const slots = Vue.shallowRef(binding.slots.all());
    binding.slots.subscribe(() => (slots.value = binding.slots.all()));
    const innerHTML = serverHtml(props(), Vue.useId());
    expose({ form });

    Vue.onMounted(() => {
      // Reading all that a fingerprint covers makes Vue watch inside a reactive schema too.
      const watched = (): AnyProps => {
        fingerprintsOf(props());
        return props();
      };
      Vue.watch(watched, (now) => binding.update(target.value as Element, now), { immediate: true });
    });
    Vue.onUnmounted(() => binding.destroy());

    // In a browser the inner element has neither children nor `innerHTML`, so hydration leaves its HTML alone.
    return () =>
      Vue.h('div', [
        Vue.h('div', { ref: target, 'data-qf-lacks-defaults': '', ...(innerHTML && { innerHTML }) }),
        ...slots.value.map((slot) => teleported(slot, given.components?.[slot.type] as Vue.Component | undefined)),
      ]);
  },
});

/** A form. On a server it renders as HTML, which the browser takes over. */
export const QuireForm = component as unknown as new <Answers extends object = Values>(
  props: QuireFormProps<Answers>,
) => QuireFormInstance<Answers>;
