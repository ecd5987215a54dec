// What `#server-html` is in a browser, which keeps the HTML that it was sent.
export const serverHtml = () => undefined;
