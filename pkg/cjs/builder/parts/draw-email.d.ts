export declare function drawEmail(host: HTMLElement, html: string): void;
