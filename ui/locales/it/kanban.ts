export default {
  newColumn: 'Nuova colonna',
  forTheTask: 'Per l’attività',
  forThePerson: 'Per la persona',
  typeAName: 'Scrivi un nome',
  keptPagesAddressSo:
    'È memorizzata nell’indirizzo di questa pagina: salvalo nei preferiti per ritrovarla.',
  columnLeft: 'restano {column}',
  moveNumber: 'Sposta #{number}',
  toTheColumn: 'Nella colonna',
  isInOf: '#{number} è in «{name}», {at} di {total}.',
  numberIsInName: '#{number} è in «{name}».',
  moveToAnotherColumn: 'Sposta in un’altra colonna',
  wasDue: 'Scaduta il',
  columnsBy: 'Colonne per',
  theseMostSevere: 'Queste sono le {kanbanCards} più gravi. Filtra per vedere le altre.',
  noIssueFits:
    'Nessuna segnalazione corrisponde. Allarga i filtri, o aggiungine una con «Nuova segnalazione».',
  dragCardMoveShift: 'Trascina una scheda, o spostala con Maiusc e una freccia.',
  closedIssuesStayDays: 'Le segnalazioni chiuse restano per {closedDays} giorni.',
  toDos: 'Cose da fare',
};
