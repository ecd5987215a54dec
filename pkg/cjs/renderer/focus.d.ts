export declare const CONTROLS = "input:not([type=hidden]),select,textarea,button:not([hidden])";
export declare function moveFocus(root: HTMLElement, element: HTMLElement, isNewPage: boolean): void;
/** It looks into a shadow root, and holds while the window is in the background. */
export declare function focusedIn(element: Element): HTMLElement | undefined;
/** To be called before drawing over `root`. If that takes the focus away, the result gives it back to its field, or else to the page. */
export declare function noteFocus(root: HTMLElement | undefined): () => void;
