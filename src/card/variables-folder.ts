/** Where the firmware keeps its settings, one to a file. */
export const VARIABLES_FOLDER = '/variables';
