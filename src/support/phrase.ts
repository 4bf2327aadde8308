/** Text that is kept for later. It is worded each time it is shown, so it follows the language. */
export type Phrase = () => string;
