/** The topic of all that belongs to no other. It has its own file, so that the navigator need not load the analysis. */
export const OTHER_TOPIC = 'Other';
