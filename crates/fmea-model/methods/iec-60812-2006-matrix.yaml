# The criticality matrix of IEC 60812:2006. Class IV is the worst.
name: iec-60812-2006-matrix
title:
  en: IEC 60812:2006, matrix
  ru: ГОСТ Р 51901.12-2007, матрица
  uk: IEC 60812:2006, матриця
rank-by: matrix
severity-rule: row
scales:
  severity:
    max: 4
    steps:
      - value: 4
        words: [IV]
        name: {en: catastrophic, ru: катастрофический, uk: катастрофічний}
        criterion:
          en: Lives or the whole system may be lost
          ru: Возможны гибель людей или потеря всей системы
          uk: Можливі загибель людей або втрата всієї системи
      - value: 3
        words: [III]
        name: {en: critical, ru: критический, uk: критичний}
        criterion:
          en: Serious injury or damage, and the task is not done
          ru: Тяжёлые травмы или ущерб, задача не выполнена
          uk: Тяжкі травми або збитки, завдання не виконано
      - value: 2
        words: [II]
        name: {en: marginal, ru: граничный, uk: граничний}
        criterion:
          en: Light injury or damage, and the task is done late or poorly
          ru: Лёгкие травмы или ущерб, задача выполнена поздно или плохо
          uk: Легкі травми або збитки, завдання виконано пізно або погано
      - value: 1
        words: [I]
        name: {en: negligible, ru: ничтожный, uk: незначний}
        criterion:
          en: No harm beyond an unplanned repair
          ru: Нет вреда, кроме внепланового ремонта
          uk: Немає шкоди, крім позапланового ремонту
  occurrence:
    max: 5
    steps:
      - value: 5
        words: [A]
        name: {en: frequent, ru: частый, uk: часта}
        criterion:
          en: To be expected in the period
          ru: Следует ожидать за период
          uk: Слід очікувати за період
        probability: {from: 0.2}
      - value: 4
        words: [B]
        name: {en: probable, ru: вероятный, uk: імовірна}
        criterion:
          en: May well happen in the period
          ru: Вполне может случиться за период
          uk: Цілком може статися за період
        probability: {from: 0.1, below: 0.2}
      - value: 3
        words: [C]
        name: {en: occasional, ru: возможный, uk: можлива}
        criterion:
          en: Happens in some periods
          ru: Случается в отдельные периоды
          uk: Стається в окремі періоди
        probability: {from: 0.01, below: 0.1}
      - value: 2
        words: [D]
        name: {en: remote, ru: редкий, uk: рідкісна}
        criterion:
          en: Seldom happens in a period
          ru: Редко случается за период
          uk: Рідко стається за період
        probability: {from: 0.001, below: 0.01}
      - value: 1
        words: [E]
        name: {en: improbable, ru: маловероятный, uk: малоймовірна}
        criterion:
          en: Hardly ever happens in a period
          ru: Почти никогда не случается за период
          uk: Майже ніколи не стається за період
        probability: {below: 0.001}
matrix:
  classes:
    - id: N
      name: {en: negligible, ru: незначительный, uk: незначний}
    - id: T
      name: {en: tolerable, ru: приемлемый, uk: прийнятний}
    - id: U
      name: {en: undesirable, ru: нежелательный, uk: небажаний}
      needs-action: true
    - id: I
      name: {en: intolerable, ru: недопустимый, uk: неприпустимий}
      needs-action: true
  severity: [I, II, III, IV]
  rows:
    - {occurrence: A, cells: [U, I, I, I]}
    - {occurrence: B, cells: [T, U, I, I]}
    - {occurrence: C, cells: [T, U, U, I]}
    - {occurrence: D, cells: [N, T, U, U]}
    - {occurrence: E, cells: [N, N, T, T]}
