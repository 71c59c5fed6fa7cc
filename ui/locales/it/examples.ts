export default {
  nothingFits: 'Nessun risultato',
  filterAndExport: 'Filtra ed esporta',
  loosen: 'Modifica gli esempi o cancellali.',
};
