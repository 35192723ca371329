/** The check could not be made. The message is one sentence, with the fix. */
export class CannotRun extends Error {}
