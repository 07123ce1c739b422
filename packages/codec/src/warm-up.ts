// How often a shape must recur before this thread invests in it.

/** Objects used as dictionaries seldom repeat their keys, and so leave a queue's table to the shapes that do. */
export const USES_BEFORE_NUMBERING = 2;

/** Compiling a decoder costs about as much as reading some hundreds of objects without it. */
export const USES_BEFORE_GENERATING = 128;
