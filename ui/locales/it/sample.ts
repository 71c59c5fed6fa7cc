export default {
  sampleCompany: 'Azienda di esempio',
  seeRewindOpenSample:
    '{term} Per vedere un ritorno, apri «Sample: oak reception desk» e premi {term2} nella sua ispezione.',
  thisIsASampleCompany: 'Questa è un’azienda di esempio.',
  sendBack: 'Rimanda indietro',
  removeTheSample: 'Rimuovi l’esempio',
  assignmentsTheirsOwnProjects:
    '{number} loro assegnazione nei tuoi progetti | {number} loro assegnazioni nei tuoi progetti',
  removeTheSampleCompanyQuestion: 'Rimuovere l’azienda di esempio?',
  theseGoForGood:
    'Quanto segue viene eliminato definitivamente. Le definizioni, i tuoi progetti e le tue persone restano.',
};
