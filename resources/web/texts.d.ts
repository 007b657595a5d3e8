// The server makes texts.js from texts.json, in the study's language.
declare const texts: Record<keyof typeof import("./texts.json"), string>;
export default texts;
