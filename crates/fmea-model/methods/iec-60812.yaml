# IEC 60812:2018 leaves scales and limits to the team, so these are a start. Its example matrix is in iec-60812-matrix.
name: iec-60812
title:
  en: IEC 60812:2018
  ru: ГОСТ Р 27.303-2021 (МЭК 60812:2018)
  uk: IEC 60812:2018
extends: gost-51814
severity-rule: row
scales:
  severity:
    max: 10
    steps:
      - value: 10
        criterion:
          en: People may be killed or maimed, with no warning
          ru: Возможны гибель или увечье людей без предупреждения
          uk: Можливі загибель або каліцтво людей без попередження
      - value: 9
        criterion:
          en: People may be hurt or a law broken, but there is warning
          ru: Возможны травмы или нарушение закона, но есть предупреждение
          uk: Можливі травми або порушення закону, але є попередження
      - value: 8
        criterion:
          en: The system stops serving its purpose
          ru: Система перестаёт выполнять своё назначение
          uk: Система перестає виконувати своє призначення
      - value: 7
        criterion:
          en: The system serves its purpose poorly
          ru: Система выполняет своё назначение плохо
          uk: Система виконує своє призначення погано
      - value: 6
        criterion:
          en: A secondary function is lost
          ru: Утрачена второстепенная функция
          uk: Втрачено другорядну функцію
      - value: 5
        criterion:
          en: A secondary function is reduced
          ru: Ухудшена второстепенная функция
          uk: Погіршено другорядну функцію
      - value: 4
        criterion:
          en: Users have to work round the fault
          ru: Пользователям приходится обходить неисправность
          uk: Користувачам доводиться обходити несправність
      - value: 3
        criterion:
          en: Users are annoyed but not hindered
          ru: Пользователи недовольны, но работе это не мешает
          uk: Користувачі невдоволені, але роботі це не заважає
      - value: 2
        criterion:
          en: Only a careful look shows anything
          ru: Заметно лишь при внимательном осмотре
          uk: Помітно лише за уважного огляду
      - value: 1
        criterion:
          en: Nothing changes for anyone
          ru: Ни для кого ничего не меняется
          uk: Ні для кого нічого не змінюється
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
