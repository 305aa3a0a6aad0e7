/** The keys of a view that record what is known about its sources, as opposed to what is drawn. */
export const knowledgeShape = {};
