export default {
  nothingFits: 'Nothing fits',
  filterAndExport: 'Filter and export',
  loosen: 'Change the examples, or clear them.',
};
