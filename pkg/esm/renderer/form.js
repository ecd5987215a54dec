import { schemaText } from '../error.js';
import { Controls } from './controls.js';
import { Drafts } from './drafts.js';
import { handleEffects } from './effects.js';
import { Events } from './events.js';
import { Files } from './files.js';
import { moveFocus, noteFocus } from './focus.js';
import { offerHandovers, takeHandover } from './handover.js';
import { PageHistory } from './history.js';
import { claimName } from './name.js';
import { Pending } from './pending.js';
import { holdStillWhilePressed } from './presses.js';
import { printWholeAnswers } from './print.js';
import { Revisions } from './revisions.js';
import { nearestLocale } from './settings.js';
import { plainRoot, takeAnswers, takePlace } from './takeover.js';
import { Tasks } from './tasks.js';
/** Draws the form, and gives the object that a host holds. */
export function createForm(parts) {
    const { core, target, view, options } = parts;
    const life = new AbortController();
    const { signal } = life;
    const { warnings } = core.about;
    const claim = () => claimName(core.about, options.persistKey, target, signal);
    const name = claim();
    const existing = plainRoot(target);
    if (existing)
        takeAnswers(existing, core);
    const handover = options.history ? takeHandover(parts, name) : undefined;
    if (handover)
        core.run({ kind: 'succeedTo', snapshot: handover.snapshot });
    const drafts = new Drafts(parts, name, claim, signal);
    if (existing)
        takePlace(existing, core);
    const refocus = noteFocus(existing);
    const root = core.draw(view, target.ownerDocument, existing);
    if (!existing)
        target.replaceChildren(root);
    const [events, tasks, pending] = [new Events(target), new Tasks(core), new Pending(core, root, signal)];
    const files = new Files(core, root, pending, handover?.files ?? [], signal);
    const controls = new Controls(parts, root, pending, files, signal);
    async function move(command) {
        if (!pending.isIdle)
            await pending.idle();
        const from = core.page().index;
        core.run(command);
        await tasks.idle();
        return core.page().index - from;
    }
    const form = {
        warnings,
        values: () => core.values(),
        thankYou: () => core.thankYou(),
        setValues: (values) => core.run({ kind: 'setValues', values }),
        setErrors: (errors) => core.run({ kind: 'setErrors', errors }),
        setSchema: async (schema) => revisions.make({ schema: schemaText(schema) }),
        setLocale: (locale) => revisions.make({ locale: locale || nearestLocale(target) }),
        reset() {
            core.run({ kind: 'reset' });
            void revisions.drawOnceAtRest();
        },
        next: async () => (await move({ kind: 'next' })) > 0,
        back: async () => (await move({ kind: 'back' })) < 0,
        goTo: (pageId) => move({ kind: 'goTo', page: pageId }).then(() => core.page().id === pageId),
        submit: () => move({ kind: 'submit' }).then(() => core.isDone()),
        on(eventName, listener) {
            const unsubscribe = events.on(eventName, listener);
            // Nobody holds the form before it is ready, so every such listener is late.
            if (eventName === 'ready' && isAnnounced)
                queueMicrotask(() => listener({ form }));
            return unsubscribe;
        },
        destroy() {
            if (signal.aborted)
                return;
            drafts.flush();
            life.abort();
            tasks.abandon();
            core.destroy();
            root.remove();
            controls.sweep();
        },
    };
    const history = options.history ? new PageHistory(form, core, name, view, signal) : undefined;
    if (history)
        offerHandovers(parts, name, { root, files, history }, signal);
    const wiring = { ...parts, root, events, tasks, pending, drafts, files, controls, history, warnings };
    const revisions = new Revisions(wiring, signal);
    core.handlers = handleEffects(wiring);
    holdStillWhilePressed(core, root, view, signal);
    printWholeAnswers(root, signal);
    core.run({ kind: 'flush' });
    files.takeChosen();
    // A control written in JavaScript has taken the place of a plain input.
    void controls.ready().then(refocus);
    if (handover) {
        void history?.follow();
        moveFocus(root, root.querySelector('.qf-title') ?? root, true);
    }
    else {
        history?.claimEntry();
    }
    let isAnnounced = false;
    queueMicrotask(() => {
        if (!signal.aborted)
            events.emit('ready', { form });
        isAnnounced = true;
    });
    return form;
}
