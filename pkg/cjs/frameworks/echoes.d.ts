/** As JSON text, by alias. */
export type Answers = Record<string, string>;
export declare class Echoes {
    #private;
    /** The parent is rendering because of a change, so its values are the visitor's, perhaps altered. */
    get isReplying(): boolean;
    expect(answers: Answers): void;
    /** An echo may come late, and setting it then would undo the keys that were pressed since. */
    take(answers: Answers): boolean;
}
