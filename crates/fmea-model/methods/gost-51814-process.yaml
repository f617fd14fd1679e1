# A process is also judged by what a defect does to the operator and to the output.
name: gost-51814-process
title:
  en: GOST R 51814.2, process
  ru: ГОСТ Р 51814.2, процесс
  uk: ГОСТ Р 51814.2, процес
extends: gost-51814
scales:
  severity:
    max: 10
    steps:
      - value: 10
        criterion:
          en: The product becomes unsafe or unlawful, with no warning; or the operator is in danger, with no warning
          ru: Изделие становится опасным или нарушает закон без предупреждения; или оператор в опасности без предупреждения
          uk: Виріб стає небезпечним або порушує закон без попередження; або оператор у небезпеці без попередження
      - value: 9
        criterion:
          en: The product becomes unsafe or unlawful, but gives warning; or the operator is in danger, but is warned
          ru: Изделие становится опасным или нарушает закон, но об этом есть предупреждение; или оператор в опасности, но предупреждён
          uk: Виріб стає небезпечним або порушує закон, але про це є попередження; або оператор у небезпеці, але попереджений
      - value: 8
        criterion:
          en: The main function is lost; or all output may be scrapped
          ru: Главная функция утрачена; или в брак может уйти весь выпуск
          uk: Головну функцію втрачено; або у брак може піти весь випуск
      - value: 7
        criterion:
          en: The main function is reduced; or output is sorted and some is scrapped
          ru: Главная функция ухудшена; или выпуск сортируют и часть бракуют
          uk: Головну функцію погіршено; або випуск сортують і частину бракують
      - value: 6
        criterion:
          en: A comfort function is lost; or some output is scrapped without sorting
          ru: Утрачена функция, дающая удобство; или часть выпуска бракуют без сортировки
          uk: Втрачено функцію, що дає зручність; або частину випуску бракують без сортування
      - value: 5
        criterion:
          en: A comfort function is reduced; or all output may need rework
          ru: Ухудшена функция, дающая удобство; или доработка может понадобиться всему выпуску
          uk: Погіршено функцію, що дає зручність; або доопрацювання може знадобитися всьому випуску
      - value: 4
        criterion:
          en: Most users notice a flaw of finish or a noise; or output is sorted and some is reworked
          ru: Изъян отделки или шум замечает большинство; или выпуск сортируют и часть дорабатывают
          uk: Ваду оздоблення або шум помічає більшість; або випуск сортують і частину доопрацьовують
      - value: 3
        criterion:
          en: About half of the users notice a flaw of finish or a noise; or some output is reworked off the line
          ru: Изъян отделки или шум замечает около половины; или часть выпуска дорабатывают вне линии
          uk: Ваду оздоблення або шум помічає близько половини; або частину випуску доопрацьовують поза лінією
      - value: 2
        criterion:
          en: Few users notice a flaw of finish or a noise; or some output is reworked on the line
          ru: Изъян отделки или шум замечают немногие; или часть выпуска дорабатывают на линии
          uk: Ваду оздоблення або шум помічає мало хто; або частину випуску доопрацьовують на лінії
      - value: 1
        criterion:
          en: Nobody notices anything
          ru: Никто ничего не замечает
          uk: Ніхто нічого не помічає
