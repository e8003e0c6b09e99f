import { EXAMPLE_PAPER } from '../support/papers.ts';
import { expect, test } from './support/test.ts';

for (const theme of ['light', 'dark']) {
  test(`no screen has a serious axe finding in the ${theme} theme`, async ({ launch }) => {
    const user = await launch({ preferences: { theme, autoDetect: true } });
    const { page } = user;
    const checkDialog = async (open: Promise<unknown>) => {
      await open;
      await expect(page.getByRole('dialog')).toBeVisible();
      await user.expectAccessible();
      await user.press('Escape');
      await expect(page.getByRole('dialog')).toBeHidden();
    };
    await expect(user.button('Try the example paper')).toBeVisible();
    await expect(page.locator('html')).toHaveAttribute('data-theme', theme);
    await user.expectAccessible();

    await user.bring('drop', EXAMPLE_PAPER);
    await expect(page.getByTestId('findings')).toHaveText(/^6 graphs/, { timeout: 90_000 });
    await user.expectAccessible();
    await user.dismissMessages();
    await user.button(/^Fig\. 1b/).click();
    const folded = page.locator('.inspector h3 [aria-expanded=false]');
    await expect(user.verdict).toBeVisible();
    while (await folded.count()) await folded.first().click();
    await user.expectAccessible();
    for (const keys of ['Mod+K', '?', 'Mod+,']) await checkDialog(user.press(keys));

    const screens = await page.getByRole('navigation', { name: 'Screens' }).getByRole('button').all();
    await user.press('y');
    for (const screen of screens.slice(1)) {
      await screen.click();
      await expect(page.locator('main > *').first()).toBeVisible();
      await expect(page.locator('.paper-pane')).toBeHidden();
      await user.expectAccessible();
    }
  });
}
