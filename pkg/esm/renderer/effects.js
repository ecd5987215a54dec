// Carries out what the Rust session asks for.
import { prepare, runChecks } from './callbacks.js';
import { CONTROLS, moveFocus } from './focus.js';
import { send } from './send.js';
/** Long enough to see what was chosen, and to finish a double click, before the page turns. */
const PAUSE_MS = 350;
export function handleEffects(wiring) {
    const { core, options, view, root, events, tasks, drafts, files, controls, history, warnings } = wiring;
    async function unreadableFiles(attached) {
        const unreadable = await files.unreadable(attached.map(({ id }) => id));
        return unreadable.length ? { kind: 'unreadable', files: unreadable } : undefined;
    }
    function submit({ ticket, body, thankYou, files: attached }) {
        tasks.start(ticket, 'server', async (signal) => {
            const unreadable = attached.length ? await unreadableFiles(attached) : undefined;
            if (unreadable)
                return unreadable;
            let isWanted = true;
            const preventDefault = () => void (isWanted = false);
            const submission = JSON.parse(body);
            if (!events.emit('submit', { submission, thankYou, preventDefault }) || !isWanted || signal.aborted)
                return { kind: 'cancelled' };
            // With the request in the draft, a retry after a reload is still recognised as one.
            drafts.save();
            const outcome = await send(options, {
                url: options.action ?? `/api/forms/${encodeURIComponent(core.about.alias || 'form')}/submit`,
                base: view.document.baseURI,
                body,
                files: attached.map(({ field, id }) => ({ field, file: files.get(id) })),
                signal,
                onProgress: (percent) => core.run({ kind: 'resume', ticket, outcome: { kind: 'progress', percent } }),
            });
            // A file that changes during its upload looks like a lost connection.
            const isLost = outcome.kind === 'failed' && outcome.failure === 'network';
            return (isLost && (await unreadableFiles(attached))) || outcome;
        });
    }
    return {
        change(detail) {
            drafts.saveSoon();
            controls.sweep();
            // Worked out only if read, so that a key costs the same in a form of any size.
            events.emit('change', {
                ...detail,
                get values() {
                    return core.values();
                },
            });
        },
        forgot: () => drafts.saveSoon(),
        warnings({ problems }) {
            for (const problem of problems) {
                if (warnings.some(({ path, message }) => path === problem.path && message === problem.message))
                    continue;
                warnings.push(problem);
                console.warn(`quire-form: ${problem.path}: ${problem.message}`);
            }
        },
        lookUp: (detail) => void controls.lookUp(detail),
        page({ page, isBackward }) {
            drafts.save();
            controls.sweep();
            history?.record(page.id, isBackward);
            events.emit('page', page);
        },
        invalid: (detail) => events.emit('invalid', detail),
        error: (detail) => events.emit('error', { ...detail, cause: tasks.lastError }),
        success(detail) {
            const { redirectUrl } = detail.thankYou;
            drafts.clear();
            controls.sweep();
            events.emit('success', detail);
            if (redirectUrl)
                view.location.assign(new URL(redirectUrl, view.document.baseURI));
        },
        reset() {
            drafts.clear();
            files.clear();
        },
        abandon: () => tasks.abandon(),
        check: (detail) => tasks.start(detail.ticket, 'check', (signal) => runChecks(options, detail, signal)),
        prepare: (detail) => tasks.start(detail.ticket, 'captcha', (signal) => prepare(options, detail, signal)),
        send: submit,
        pause: (answer) => setTimeout(() => core.run({ kind: 'advance', ...answer }), PAUSE_MS),
        control: ({ state }, container) => controls.show(container, state),
        focus({ isNewPage }, element) {
            // Either stands for a control that is still loading.
            if (!element.matches('label,fieldset'))
                return moveFocus(root, element, isNewPage);
            const control = () => element.control ?? element.closest('.qf-field')?.querySelector(CONTROLS);
            void controls.ready().then(() => moveFocus(root, control() ?? element, false));
        },
    };
}
