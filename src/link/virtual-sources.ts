/**
 * Classpath names that stand for more than a file. Whatever keeps a program's sources, as an open build does, thereby
 * keeps its data readers and resources too.
 */

/** One map with the entries of every data_readers.clj and .cljc. */
export const DATA_READERS = 'clove:data-readers';

/** Prefixes for a resource's name. The source's name is a URL, and its text has a character for each byte. */
export const RESOURCE = 'clove:resource:';
/** Only a build's classpath has these, and their URLs say nothing of the machine. */
export const EMBEDDED_RESOURCE = 'clove:embedded:';
