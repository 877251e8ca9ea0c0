/** Text for an element or an attribute. Characters that XML cannot hold become spaces. */
export const xmlText = (text: string): string =>
  text.replace(/[\p{Cc}\p{Cs}\uFFFE\uFFFF]/gu, ' ').replace(/[<>&"']/g, (character) => `&#${character.charCodeAt(0)};`);
