/** Which of PostgreSQL's constraints an error is about, whether Knex or Objection threw it. */
const codeOf = (error: unknown): string | undefined => {
  const { code, nativeError } = (error ?? {}) as { code?: string; nativeError?: unknown };
  return nativeError ? codeOf(nativeError) : code;
};

export const isDuplicate = (error: unknown) => codeOf(error) === '23505';

export const isStillReferredTo = (error: unknown) => codeOf(error) === '23503';
