export default {
  company: 'azienda',
  department: 'reparto',
  personAdd: 'Aggiungi una persona',
  companyAdd: 'Aggiungi un’azienda',
  departmentAdd: 'Aggiungi un reparto',
  personNew: 'Nuova persona',
  companyNew: 'Nuova azienda',
  departmentNew: 'Nuovo reparto',
};
