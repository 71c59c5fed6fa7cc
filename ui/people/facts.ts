export interface Fact {
  label: string;
  /** A fact without it isn't shown. */
  text?: string | null;
  /** A page of Espalier's. */
  to?: string;
  href?: string;
}

export const mailTo = (label: string, text?: string | null): Fact => ({
  label,
  text,
  href: `mailto:${text?.split('@').map(encodeURIComponent).join('@')}`,
});
