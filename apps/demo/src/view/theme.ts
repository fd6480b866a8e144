// Light or dark: as the system has it, until the button is pressed.

const KEY = 'prolate-theme';

/** A browser may refuse its storage. The choice then lasts for this visit. */
function withStorage<Result>(use: (storage: Storage) => Result): Result | undefined {
  try {
    return use(localStorage);
  } catch {
    return undefined;
  }
}

export function setUpTheme(toggle: HTMLElement): void {
  const system = matchMedia('(prefers-color-scheme: dark)');
  let chosen = withStorage((storage) => storage.getItem(KEY));
  const isDark = (): boolean => (chosen ? chosen === 'dark' : system.matches);
  const show = (): void => {
    document.documentElement.dataset.theme = isDark() ? 'dark' : 'light';
    toggle.ariaPressed = String(isDark());
  };
  toggle.onclick = () => {
    const theme = isDark() ? 'light' : 'dark';
    chosen = theme;
    withStorage((storage) => storage.setItem(KEY, theme));
    show();
  };
  system.onchange = show;
  show();
}
