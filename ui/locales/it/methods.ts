export default {
  password: 'una password',
  oidc: 'il single sign-on',
  ldap: 'la directory',
  proxy: 'il proxy',
};
