# The example matrix of IEC 60812:2018.
name: iec-60812-matrix
title:
  en: IEC 60812:2018, matrix
  ru: ГОСТ Р 27.303-2021, матрица
  uk: IEC 60812:2018, матриця
rank-by: matrix
severity-rule: row
scales:
  severity:
    max: 4
    steps:
      - value: 4
        name: {en: catastrophic, ru: катастрофическая, uk: катастрофічна}
        criterion:
          en: Lives or the whole system may be lost
          ru: Возможны гибель людей или потеря всей системы
          uk: Можливі загибель людей або втрата всієї системи
      - value: 3
        name: {en: major, ru: значительная, uk: значна}
        criterion:
          en: Serious injury or damage, and the task is not done
          ru: Тяжёлые травмы или ущерб, задача не выполнена
          uk: Тяжкі травми або збитки, завдання не виконано
      - value: 2
        name: {en: medium, ru: средняя, uk: середня}
        criterion:
          en: Light injury or damage, and the task is done late or poorly
          ru: Лёгкие травмы или ущерб, задача выполнена поздно или плохо
          uk: Легкі травми або збитки, завдання виконано пізно або погано
      - value: 1
        name: {en: minor, ru: малая, uk: мала}
        criterion:
          en: No harm beyond an unplanned repair
          ru: Нет вреда, кроме внепланового ремонта
          uk: Немає шкоди, крім позапланового ремонту
  occurrence:
    max: 5
    steps:
      - value: 5
        name: {en: high, ru: высокая, uk: висока}
        criterion:
          en: To be expected in the period
          ru: Следует ожидать за период
          uk: Слід очікувати за період
      - value: 4
        name: {en: medium, ru: средняя, uk: середня}
        criterion:
          en: May well happen in the period
          ru: Вполне может случиться за период
          uk: Цілком може статися за період
      - value: 3
        name: {en: low, ru: низкая, uk: низька}
        criterion:
          en: Happens in some periods
          ru: Случается в отдельные периоды
          uk: Стається в окремі періоди
      - value: 2
        name: {en: very low, ru: очень низкая, uk: дуже низька}
        criterion:
          en: Seldom happens in a period
          ru: Редко случается за период
          uk: Рідко стається за період
      - value: 1
        name: {en: remote, ru: ничтожная, uk: мізерна}
        criterion:
          en: Hardly ever happens in a period
          ru: Почти никогда не случается за период
          uk: Майже ніколи не стається за період
matrix:
  classes:
    - id: 3
      name: {en: minor, ru: незначительный, uk: незначний}
    - id: 2
      name: {en: acceptable, ru: приемлемый, uk: прийнятний}
    - id: 1
      name: {en: undesirable, ru: нежелательный, uk: небажаний}
      needs-action: true
    - id: X
      name: {en: unacceptable, ru: неприемлемый, uk: неприйнятний}
      needs-action: true
  severity: [catastrophic, major, medium, minor]
  rows:
    - {occurrence: [high, medium, low], cells: [X, X, 1, 2]}
    - {occurrence: very low, cells: [X, 1, 1, 2]}
    - {occurrence: remote, cells: [1, 2, 2, 3]}
