import { type Form, type MountOptions, type Values, mount } from 'quire-form';

/** The live form. Its draft carries the answers and the page from one version of the schema to the next. */
export class Preview {
  form: Form | undefined;
  #target: HTMLElement;
  #onChange: () => void;

  constructor(target: HTMLElement, onChange: () => void) {
    this.#target = target;
    this.#onChange = onChange;
  }

  async show(schema: string, options: MountOptions): Promise<void> {
    const before = this.form?.values() ?? {};
    const secrets = new Set(
      [...this.#target.querySelectorAll<HTMLInputElement>('[data-type=password] input')].map(({ name }) => name),
    );
    const form: Form = await mount(this.#target, schema, {
      ...options,
      persist: 'session',
      persistKey: 'playground',
      // Nothing is sent, and a redirect would leave the playground.
      onSubmit: () => ({ thankYou: { ...form.thankYou(), redirectUrl: null } }),
    });
    this.form = form;
    // A draft never holds a password.
    form.setValues(Object.fromEntries(Object.entries(before).filter(([alias]) => secrets.has(alias))));
    form.on('change', this.#onChange);
    form.on('page', this.#onChange);
  }

  get values(): Values {
    return this.form?.values() ?? {};
  }

  get pageId(): string | undefined {
    return this.#target.querySelector<HTMLElement>('.qf-page')?.dataset['page'];
  }
}
