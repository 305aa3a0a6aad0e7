/** What stands in a published map or view for a value that was taken out. */
export const MASK = "•••";
