export type Format = 'pdf' | 'package' | 'html' | 'plain';

const ENDINGS: Record<Format, RegExp> = {
  pdf: /\.pdf$/i,
  package: /\.((doc|dot|xls|xlt|ppt|pot|pps)[xm]|o[dt][tspg])$/i,
  html: /\.x?html?$/i,
  plain: /\.(txt|md|markdown|csv|tsv|log|json|xml|ya?ml|ini|sql|bpmn|rst|tex)$/i,
};

const TYPES: Record<Format, RegExp> = {
  pdf: /^application\/pdf$/,
  package: /officedocument|opendocument/,
  html: /html/,
  plain: /^text\/(?!rtf)/,
};

/** By the name's ending, or else by the type that the file was sent as. */
export function formatOf({ name, type }: { name: string; type: string }): Format | undefined {
  const formats = Object.keys(ENDINGS) as Format[];
  return (
    formats.find((each) => ENDINGS[each].test(name)) ??
    formats.find((each) => TYPES[each].test(type))
  );
}
