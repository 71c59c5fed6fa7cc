/** What a FEEL field offers. The editor's own list is Camunda's, with some that Espalier lacks. */
const SIGNATURES = `
  not(negand) string(from) number(from) is(value1, value2)
  date(from) time(from) date and time(from) duration(from) today() now()
  day of week(date) day of year(date) week of year(date) month of year(date)
  contains(string, match) starts with(string, match) ends with(string, match)
  substring(string, start position, length) substring before(string, match)
  substring after(string, match) string length(string) upper case(string) lower case(string)
  matches(input, pattern) replace(input, pattern, replacement) split(string, delimiter)
  string join(list, delimiter)
  count(list) sum(list) min(list) max(list) mean(list) median(list) product(list)
  all(list) any(list) list contains(list, element) index of(list, match)
  append(list, item) concatenate(list, list) union(list, list) distinct values(list)
  sublist(list, start position, length) remove(list, position) reverse(list) flatten(list)
  sort(list, precedes)
  abs(n) floor(n) ceiling(n) decimal(n, scale) modulo(dividend, divisor) sqrt(number)
  odd(number) even(number)
  get value(m, key) get entries(m) context put(context, key, value) context merge(contexts)
`;

export const FEEL_FUNCTIONS = [...SIGNATURES.matchAll(/(\w[\w ]*)\(([^)]*)\)/g)].map(
  ([, name = '', params]) => ({
    name,
    type: 'function',
    params: params ? params.split(', ').map((each) => ({ name: each })) : [],
  }),
);
