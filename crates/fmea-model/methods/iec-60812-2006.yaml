# The RPN of IEC 60812:2006, with the zones of the Orenburg guide. Its matrix is in iec-60812-2006-matrix.
name: iec-60812-2006
title:
  en: IEC 60812:2006
  ru: ГОСТ Р 51901.12-2007 (МЭК 60812:2006)
  uk: IEC 60812:2006
extends: gost-51814
severity-rule: row
zones:
  - name: {en: low, ru: низкий, uk: низький}
    score: {below: 40}
  - name: {en: medium, ru: средний, uk: середній}
    score: {from: 40, up-to: 100}
  - name: {en: high, ru: высокий, uk: високий}
    score: {above: 100}
scales:
  occurrence:
    max: 10
    steps:
      - value: 10
        criterion:
          en: The cause acts nearly all the time
          ru: Причина действует почти постоянно
          uk: Причина діє майже постійно
        probability: {above: 0.05}
      - value: 9
        criterion:
          en: The cause is hard to avoid
          ru: Причины трудно избежать
          uk: Причини важко уникнути
        probability: {above: 0.02, up-to: 0.05}
      - value: 8
        criterion:
          en: The cause keeps coming back
          ru: Причина повторяется снова и снова
          uk: Причина повторюється знову й знову
        probability: {above: 0.01, up-to: 0.02}
      - value: 7
        criterion:
          en: The cause comes back often
          ru: Причина повторяется часто
          uk: Причина повторюється часто
        probability: {above: 0.005, up-to: 0.01}
      - value: 6
        criterion:
          en: The cause is seen regularly
          ru: Причина встречается регулярно
          uk: Причина трапляється регулярно
        probability: {above: 0.002, up-to: 0.005}
      - value: 5
        criterion:
          en: The cause is seen from time to time
          ru: Причина встречается время от времени
          uk: Причина трапляється час від часу
        probability: {above: 0.001, up-to: 0.002}
      - value: 4
        criterion:
          en: The cause is seen now and then on similar items
          ru: Причина изредка встречается у аналогов
          uk: Причина зрідка трапляється в аналогів
        probability: {above: 0.0005, up-to: 0.001}
      - value: 3
        criterion:
          en: Single cases are known on similar items
          ru: У аналогов известны единичные случаи
          uk: В аналогів відомі поодинокі випадки
        probability: {above: 0.0001, up-to: 0.0005}
      - value: 2
        criterion:
          en: A case would be an exception
          ru: Такой случай был бы исключением
          uk: Такий випадок був би винятком
        probability: {above: 0.00001, up-to: 0.0001}
      - value: 1
        criterion:
          en: The cause is as good as ruled out
          ru: Причина практически исключена
          uk: Причину практично виключено
        probability: {up-to: 0.00001}
