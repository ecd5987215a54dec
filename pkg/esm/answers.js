// The types of a form's answers, worked out from the type of its schema. `cli/answer-types.ts` prints the same
// types, and a test holds both to what `verify` gives.
export {};
