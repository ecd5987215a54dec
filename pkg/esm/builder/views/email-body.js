import { h, useLayoutEffect, useRef } from '../parts/dom.js';
import { drawEmail } from '../parts/draw-email.js';
export function EmailBody({ html }) {
    const host = useRef(null);
    useLayoutEffect(() => {
        try {
            if (host.current)
                drawEmail(host.current, html);
        }
        catch (error) {
            // The page's policy names the Trusted Types that it allows. The plain text can still be read.
            console.error(error);
        }
    }, [html]);
    return (h("div", { class: "qb-email", role: "group", "aria-label": "The email", tabIndex: 0 },
        h("div", { ref: host })));
}
