// Every screen, in each language and both themes. The pictures are left in test-results.

import { readFileSync } from 'node:fs';
import { join } from 'node:path';

import { ROOT, expect, test } from './site';

const MESSAGES = Object.values<Record<string, string>>(
  JSON.parse(readFileSync(join(ROOT, 'web/src/words/messages.json'), 'utf8')),
);

const PUMP = `Объект;Функция;Вид отказа;Последствие;S;Причина;O;Меры обнаружения;D;ПЧР;Рекомендуемое действие;Ответственный;Срок
Торцевое уплотнение;Удерживать перекачиваемую жидкость;Негерметичность уплотнения;Утечка в машинный зал;8;Работа всухую при пуске;6;Обход один раз в смену;7;336;Установить датчик протока;Служба КИПиА;15.03.2020
;;;;;Несоосность валов после ремонта;4;Вибродиагностика;4;182;;;
Подшипниковый узел;Воспринимать осевую нагрузку;Заклинивание;Останов насоса;7;Загрязнение смазки;3;Анализ масла;3;63;;;
;;Повышенный шум;Жалобы персонала;2;Износ сепаратора;5;;1;10;;;
`;

for (const [language, colorScheme] of [
  ['en', 'light'],
  ['ru', 'dark'],
  ['uk', 'light'],
] as const) {
  test(`in ${language}, ${colorScheme}`, async ({ site }) => {
    test.slow();
    const t = (english: string): string => MESSAGES.find(({ en }) => en === english)![language];
    const me = await site.user('engineer', { locale: language, colorScheme });
    const { page } = me;
    const stranger = await site.visitor({ locale: language, colorScheme });
    await stranger.page.goto('/');
    await expect(stranger.page.getByLabel(t('Login'))).toBeVisible();
    await stranger.check('sign-in');

    await page.goto('/');
    await me.button(t('From a method')).click();
    await me.check('new');
    await me.type('{Escape}');
    await page
      .locator('[type=file]')
      .setInputFiles(
        language === 'en'
          ? join(ROOT, 'examples/pump-pfmea.xlsx')
          : { name: 'Насос.csv', mimeType: 'text/csv', buffer: Buffer.from(PUMP) },
      );
    await expect(me.button(t('Import the study'))).toBeVisible();
    await me.check('import');
    await me.button(t('Import the study')).click();
    await expect(me.editor).toBeFocused();
    await me.type('{F8}');
    await me.check('worksheet');
    await page.getByRole('button', { name: new RegExp(`^${t('Findings')}`) }).click();
    await me.check('findings');
    const at = (await page.getByRole('columnheader').allTextContents()).indexOf('O') - 1;
    await page.locator(`td[data-column="${at}"]`).first().click();
    await me.type('{F4}{F2}');
    await me.check('rating');
    await me.type('5{Enter}{F1}');
    await me.check('keys');
    await me.type('{Escape}');
    await me.button(t('Columns')).click();
    await me.check('columns');

    const imported = me.study;
    await me.api(`studies/${imported}/comments`, { node: 'c1', text: t('Rating needs review') });
    await me.api(`studies/${imported}/revisions`, { name: 'A', version: 1 });
    await me.api(`studies/${imported}/edits`, { id: 'b', edits: [{ op: 'delete', node: 'c2' }] });
    const example = async (example: string) => (await me.api('studies', { example })).id;
    const tours = {
      [imported]: [
        'plan',
        'plan/team',
        'plan/criteria',
        'risk',
        'history',
        'sign-off',
        'reports',
        'members',
        'actions',
      ],
      [await example('cooling')]: [
        'worksheet',
        'structure',
        'risk',
        'numbers',
        'numbers/data',
        'numbers/tree',
        'plan/scales',
      ],
      [await example('transmitter')]: ['worksheet', 'numbers'],
      [await example('maintenance')]: ['risk'],
      [(await me.api('studies', { method: 'mil-1629' })).id]: ['worksheet', 'plan/matrix'],
      [(await me.api('studies', { method: 'aiag-vda' })).id]: ['worksheet'],
    };
    for (const [number, [study, screens]] of Object.entries(tours).entries()) {
      for (const screen of screens) {
        await page.goto(`/#/study/${study}/${screen}`);
        await expect(page.locator(`.bar a[aria-current][href*="${study}"]`)).toBeVisible();
        if (screen === 'risk')
          await expect(page.getByRole('heading', { name: t('Criticality plot') })).toBeAttached();
        await me.check(`${number}-${screen.replace('/', '-')}`);
      }
    }
    await page.goto(`/#/study/${imported}/actions`);
    await me.button(t('Close…')).first().click();
    await me.check('close');
    for (const screen of ['', 'actions', 'search', 'account', 'users']) {
      await page.goto(`/#/${screen}`);
      if (screen === 'actions') await me.button(t('Everyone’s')).click();
      if (screen === 'search')
        await page.getByLabel(t('Search')).fill(language === 'en' ? 'leaking' : 'насосы');
      if (screen !== 'account') await expect(page.getByRole('table')).toBeVisible();
      await me.check(screen || 'studies');
    }
  });
}
