/** Keeps a phone's keyboard from correcting code or curling its quotes. */
export const PLAIN_TYPING = {
  autoCapitalize: 'off',
  autoComplete: 'off',
  autoCorrect: 'off',
  spellCheck: false,
};
