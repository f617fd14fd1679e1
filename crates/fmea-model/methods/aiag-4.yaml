# From public secondary sources. The manual sets no RPN limit; 100 is a common company rule.
name: aiag-4
title:
  en: AIAG, 4th edition
  ru: AIAG, 4-е издание
  uk: AIAG, 4-те видання
extends: gost-51814-process
scales:
  occurrence:
    max: 10
    steps:
      - value: 10
        criterion:
          en: The cause acts nearly all the time
          ru: Причина действует почти постоянно
          uk: Причина діє майже постійно
      - value: 9
        criterion:
          en: The cause is hard to avoid
          ru: Причины трудно избежать
          uk: Причини важко уникнути
      - value: 8
        criterion:
          en: The cause keeps coming back
          ru: Причина повторяется снова и снова
          uk: Причина повторюється знову й знову
      - value: 7
        criterion:
          en: The cause comes back often
          ru: Причина повторяется часто
          uk: Причина повторюється часто
      - value: 6
        criterion:
          en: The cause is seen regularly
          ru: Причина встречается регулярно
          uk: Причина трапляється регулярно
      - value: 5
        criterion:
          en: The cause is seen from time to time
          ru: Причина встречается время от времени
          uk: Причина трапляється час від часу
      - value: 4
        criterion:
          en: The cause is seen now and then on similar items
          ru: Причина изредка встречается у аналогов
          uk: Причина зрідка трапляється в аналогів
      - value: 3
        criterion:
          en: Single cases are known on similar items
          ru: У аналогов известны единичные случаи
          uk: В аналогів відомі поодинокі випадки
      - value: 2
        criterion:
          en: A case would be an exception
          ru: Такой случай был бы исключением
          uk: Такий випадок був би винятком
      - value: 1
        criterion:
          en: The cause is as good as ruled out
          ru: Причина практически исключена
          uk: Причину практично виключено
