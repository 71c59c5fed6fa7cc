export default async function stopShared() {
  const { sharedEspalier } = globalThis;
  const errors = sharedEspalier.output.split('\n').filter((line) => line.includes('"level":50'));
  await sharedEspalier.dispose();
  if (errors.length) throw new Error(`Espalier logged errors:\n${errors.join('\n')}`);
}
