export default {
  company: 'company',
  department: 'department',
  personAdd: 'Add a person',
  companyAdd: 'Add a company',
  departmentAdd: 'Add a department',
  personNew: 'New person',
  companyNew: 'New company',
  departmentNew: 'New department',
};
