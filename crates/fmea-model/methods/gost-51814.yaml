# The standard lets a team set the limit at 100 to 125, or lower.
# Where its tables leave a gap, or give one figure for two ranks, the worse rank holds.
name: gost-51814
title:
  en: GOST R 51814.2, design
  ru: ГОСТ Р 51814.2, конструкция
  uk: ГОСТ Р 51814.2, конструкція
rank-by: rpn
severity-rule: worst
needs-action: {rpn-above: 100, severity-from: 9}
scales:
  severity:
    max: 10
    steps:
      - value: 10
        criterion:
          en: The product becomes unsafe or unlawful, with no warning
          ru: Изделие становится опасным или нарушает закон без предупреждения
          uk: Виріб стає небезпечним або порушує закон без попередження
      - value: 9
        criterion:
          en: The product becomes unsafe or unlawful, but gives warning
          ru: Изделие становится опасным или нарушает закон, но об этом есть предупреждение
          uk: Виріб стає небезпечним або порушує закон, але про це є попередження
      - value: 8
        criterion:
          en: The main function is lost
          ru: Главная функция утрачена
          uk: Головну функцію втрачено
      - value: 7
        criterion:
          en: The main function is reduced
          ru: Главная функция ухудшена
          uk: Головну функцію погіршено
      - value: 6
        criterion:
          en: A comfort function is lost
          ru: Утрачена функция, дающая удобство
          uk: Втрачено функцію, що дає зручність
      - value: 5
        criterion:
          en: A comfort function is reduced
          ru: Ухудшена функция, дающая удобство
          uk: Погіршено функцію, що дає зручність
      - value: 4
        criterion:
          en: Most users notice a flaw of finish or a noise
          ru: Изъян отделки или шум замечает большинство
          uk: Ваду оздоблення або шум помічає більшість
      - value: 3
        criterion:
          en: About half of the users notice a flaw of finish or a noise
          ru: Изъян отделки или шум замечает около половины
          uk: Ваду оздоблення або шум помічає близько половини
      - value: 2
        criterion:
          en: Few users notice a flaw of finish or a noise
          ru: Изъян отделки или шум замечают немногие
          uk: Ваду оздоблення або шум помічає мало хто
      - value: 1
        criterion:
          en: Nobody notices anything
          ru: Никто ничего не замечает
          uk: Ніхто нічого не помічає
  occurrence:
    max: 10
    steps:
      - value: 10
        criterion:
          en: The cause acts nearly all the time
          ru: Причина действует почти постоянно
          uk: Причина діє майже постійно
        frequency: {from: 1/2}
        cpk: {up-to: 0.33}
      - value: 9
        criterion:
          en: The cause is hard to avoid
          ru: Причины трудно избежать
          uk: Причини важко уникнути
        frequency: {from: 1/3, below: 1/2}
      - value: 8
        criterion:
          en: The cause keeps coming back
          ru: Причина повторяется снова и снова
          uk: Причина повторюється знову й знову
        frequency: {from: 1/8, below: 1/3}
        cpk: {above: 0.33, below: 0.51}
      - value: 7
        criterion:
          en: The cause comes back often
          ru: Причина повторяется часто
          uk: Причина повторюється часто
        frequency: {from: 1/20, below: 1/8}
        cpk: {from: 0.51, below: 0.67}
      - value: 6
        criterion:
          en: The cause is seen regularly
          ru: Причина встречается регулярно
          uk: Причина трапляється регулярно
        frequency: {from: 1/80, below: 1/20}
        cpk: {from: 0.67, below: 0.83}
      - value: 5
        criterion:
          en: The cause is seen from time to time
          ru: Причина встречается время от времени
          uk: Причина трапляється час від часу
        frequency: {from: 1/400, below: 1/80}
        cpk: {from: 0.83, below: 1.00}
      - value: 4
        criterion:
          en: The cause is seen now and then on similar items
          ru: Причина изредка встречается у аналогов
          uk: Причина зрідка трапляється в аналогів
        frequency: {from: 1/2000, below: 1/400}
        cpk: {from: 1.00, below: 1.17}
      - value: 3
        criterion:
          en: Single cases are known on similar items
          ru: У аналогов известны единичные случаи
          uk: В аналогів відомі поодинокі випадки
        frequency: {from: 1/15000, below: 1/2000}
        cpk: {from: 1.17, below: 1.33}
      - value: 2
        criterion:
          en: A case would be an exception
          ru: Такой случай был бы исключением
          uk: Такий випадок був би винятком
        frequency: {from: 1/1500000, below: 1/15000}
        cpk: {from: 1.33, up-to: 1.67}
      - value: 1
        criterion:
          en: The cause is as good as ruled out
          ru: Причина практически исключена
          uk: Причину практично виключено
        frequency: {below: 1/1500000}
        cpk: {above: 1.67}
  detection:
    max: 10
    steps:
      - value: 10
        criterion:
          en: There is no control, or it cannot find the fault
          ru: Контроля нет, или он не способен найти дефект
          uk: Контролю немає, або він не здатен знайти дефект
      - value: 9
        criterion:
          en: The controls would find it only by luck
          ru: Контроль найдёт дефект лишь случайно
          uk: Контроль знайде дефект лише випадково
      - value: 8
        criterion:
          en: The controls nearly always miss it
          ru: Контроль почти всегда пропускает дефект
          uk: Контроль майже завжди пропускає дефект
      - value: 7
        criterion:
          en: The controls mostly miss it
          ru: Контроль обычно пропускает дефект
          uk: Контроль зазвичай пропускає дефект
      - value: 6
        criterion:
          en: The controls miss it more often than they find it
          ru: Контроль чаще пропускает дефект, чем находит
          uk: Контроль частіше пропускає дефект, ніж знаходить
      - value: 5
        criterion:
          en: The controls have a moderate chance to find it
          ru: У контроля умеренные шансы найти дефект
          uk: Контроль має помірні шанси знайти дефект
      - value: 4
        criterion:
          en: The controls find it more often than not
          ru: Контроль чаще находит дефект, чем пропускает
          uk: Контроль частіше знаходить дефект, ніж пропускає
      - value: 3
        criterion:
          en: The controls mostly find it
          ru: Контроль обычно находит дефект
          uk: Контроль зазвичай знаходить дефект
      - value: 2
        criterion:
          en: The controls seldom miss it
          ru: Контроль редко пропускает дефект
          uk: Контроль рідко пропускає дефект
      - value: 1
        criterion:
          en: The controls almost surely find it
          ru: Контроль найдёт дефект почти наверняка
          uk: Контроль знайде дефект майже напевно
