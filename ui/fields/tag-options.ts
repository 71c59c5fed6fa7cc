/** What was typed comes first, in the spelling of a known tag if there is one. */
export function tagOptions(typed: string, known: string[]) {
  const own = known.find((tag) => tag.toLowerCase() === typed.toLowerCase()) ?? typed;
  return [...new Set([own, ...known])].filter(Boolean).map((tag) => ({ value: tag, label: tag }));
}
