import type { JsonObject } from './json.js';
export declare const UNTITLED_ALIAS = "untitled-form";
export declare const BLANK: JsonObject;
export declare const TEMPLATES: {
    title: string;
    about: string;
    schema: JsonObject;
}[];
export declare const FIRST_EMAIL_TEMPLATE = "<div style=\"max-width: 600px; margin: 0 auto; font-family: sans-serif\">\n  <div style=\"padding: 16px; background: #3e4fd8; color: #fff; font-size: 20px\">{form.name}</div>\n  <div style=\"padding: 16px\">{body}</div>\n</div>";
