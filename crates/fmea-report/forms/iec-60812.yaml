# The worksheet of IEC 60812. The optional columns appear for a study that has their figures.
title: {en: Failure mode and effects analysis (FMEA), ru: Анализ видов и последствий отказов (FMEA), uk: Аналіз видів і наслідків відмов (FMEA)}
paper: a4
head:
  - show: object
    label: {en: End item, ru: Конечный объект, uk: Кінцевий об'єкт}
  - show: period
    label: {en: Operating period and mode, ru: Период и режим работы, uk: Період і режим роботи}
  - show: item
    label: {en: Item analysed, ru: Анализируемая часть, uk: Аналізована частина}
  - show: revision
    label: {en: Revision, ru: Редакция, uk: Редакція}
  - show: author
    label: {en: Prepared by, ru: Составил, uk: Склав}
  - show: date
    label: {en: Date, ru: Дата, uk: Дата}
  - show: leader
    label: {en: Facilitator, ru: Ведущий, uk: Ведучий}
  - show: team
    label: {en: Team, ru: Члены команды, uk: Члени команди}
  - show: approver
    label: {en: Approved by, ru: Утвердил, uk: Затвердив}
columns:
  - show: item
    title: {en: Item, ru: Объект, uk: Об'єкт}
    width: 13
  - show: [description, function]
    title: {en: Item description and function, ru: Описание объекта и его функций, uk: Опис об'єкта та його функцій}
    width: 16
  - show: mode
    title: {en: Failure mode, ru: Вид отказа, uk: Вид відмови}
    width: 15
  - show: code
    title: {en: Failure mode code, ru: Код вида отказа, uk: Код виду відмови}
    width: 7
  - show: [cause, mechanism]
    title: {en: Possible failure causes, ru: Возможные причины отказа, uk: Можливі причини відмови}
    width: 16
  - show: local-effect
    title: {en: Local effects, ru: Локальные последствия, uk: Локальні наслідки}
    width: 14
  - show: end-effect
    title: {en: End effects, ru: Итоговые последствия, uk: Кінцеві наслідки}
    width: 15
  - show: detection-control
    title: {en: Failure detection method, ru: Метод обнаружения отказа, uk: Метод виявлення відмови}
    width: 14
  - show: compensation
    title: {en: Compensating provisions, ru: Условия компенсации отказа, uk: Умови компенсації відмови}
    width: 13
  - show: severity
    title: {en: Severity class, ru: Класс тяжести, uk: Клас тяжкості}
    width: 8
  - show: likelihood
    title: {en: Frequency or probability, ru: Частота или вероятность, uk: Частота або ймовірність}
    width: 11
  - show: detection
    title: {en: Rating D, ru: Балл D, uk: Бал D}
    width: 5
    optional: true
  - show: rpn
    title: {en: RPN, ru: ПЧР, uk: ПЧР}
    width: 5
    needs: detection
    optional: true
  - show: hidden
    width: 8
    optional: true
  - show: [task, interval]
    title: {en: "Maintenance task, interval", ru: "Работа по обслуживанию, периодичность", uk: "Робота з обслуговування, періодичність"}
    width: 13
    optional: true
  - show:
      - mode-human-error-user-group
      - mode-human-error-attention-phase
      - mode-human-error-psychological-cause
      - user-group
      - attention-phase
      - psychological-cause
    title: {en: "Human error: who, when, why", ru: "Ошибка человека: кто, когда, почему", uk: "Помилка людини: хто, коли, чому"}
    width: 14
    optional: true
  - show: remarks
    title: {en: Remarks, ru: Замечания, uk: Зауваження}
    width: 12
signatures:
  - role: {en: Prepared by, ru: Составил, uk: Склав}
    name: author
  - role: {en: Responsible engineer, ru: Ответственный, uk: Відповідальний}
    name: responsible
  - role: {en: Approved by, ru: Утвердил, uk: Затвердив}
    name: approver
