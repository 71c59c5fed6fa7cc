export default {
  password: 'a password',
  oidc: 'single sign-on',
  ldap: 'the directory',
  proxy: 'the proxy',
};
