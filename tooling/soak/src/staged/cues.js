/** The shared words through which a test and its worker tell each other how far they are. */
export const Cue = { Stopped: 0, Resume: 1, Returned: 2, Count: 3 };

export const SCRIPT = new URL("./script.js", import.meta.url);
