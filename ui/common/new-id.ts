/** A random UUID. `crypto.randomUUID` exists only on pages served over TLS or from this machine. */
export function newId(): string {
  const digits = crypto.getRandomValues(new Uint8Array(31)).values();
  return 'xxxxxxxx-xxxx-4xxx-yxxx-xxxxxxxxxxxx'.replace(/[xy]/g, (place) => {
    const digit = (digits.next().value ?? 0) % 16;
    return (place === 'y' ? 8 + (digit % 4) : digit).toString(16);
  });
}
