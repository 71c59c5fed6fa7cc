// Runs before anything is drawn, so that the other theme never flashes. theme.ts takes over.
{
  let choice = null;
  try {
    choice = localStorage.getItem('espalier.theme');
  } catch {
    // Storage is forbidden, so the system decides.
  }
  const isDark =
    choice === 'dark' || (choice !== 'light' && matchMedia('(prefers-color-scheme: dark)').matches);
  document.documentElement.dataset.theme = isDark ? 'dark' : 'light';
}
