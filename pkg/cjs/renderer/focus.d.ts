export declare function moveFocus(root: HTMLElement, element: HTMLElement, isNewPage: boolean): void;
/** If `redraw` takes away what has the focus, its field gets it back, or else the page. Nothing scrolls. */
export declare function keepingFocus(root: HTMLElement, controls: {
    ready(): Promise<void>;
}, redraw: () => void): void;
