# The worksheet for the continuous FMEA of maintenance and repair.
title: {en: FMEA of maintenance and repair, ru: FMEA системы технического обслуживания и ремонта, uk: FMEA системи технічного обслуговування і ремонту}
paper: a4
numbered: true
rank-by: rpn
head:
  - show: object
    label: {en: Object, ru: Объект анализа, uk: Об'єкт аналізу}
  - show: department
    label: {en: Department, ru: Подразделение, uk: Підрозділ}
  - show: number
    label: {en: Protocol number, ru: Номер протокола, uk: Номер протоколу}
  - show: leader
    label: {en: Leader, ru: Руководитель группы, uk: Керівник групи}
  - show: team
    label: {en: Team, ru: Члены команды, uk: Члени команди}
  - show: date
    label: {en: Date, ru: Дата, uk: Дата}
columns:
  - show: item-path
    title: {en: Maintenance system (subprocess / operation), ru: Система (подпроцесс / операция) ТО и Р, uk: Система (підпроцес / операція) ТО і Р}
    width: 18
  - show: mode
    title: {en: Description of the potential failure, ru: Описание потенциального нарушения, uk: Опис потенційного порушення}
    width: 16
  - group: {en: Effect of the failure, ru: Влияние нарушения (дефекта), uk: Вплив порушення (дефекту)}
    columns:
      - show: effect
        title: {en: description, ru: описание, uk: опис}
        width: 16
      - show: severity
        title: Ks
        width: 3.5
  - group: {en: Causes of the failure, ru: Причины нарушения (дефекта), uk: Причини порушення (дефекту)}
    columns:
      - show: [cause, mechanism]
        title: {en: description, ru: описание, uk: опис}
        width: 16
      - show: occurrence
        title: Ko
        width: 3.5
  - group: {en: Detection of the failure, ru: Выявление дефекта, uk: Виявлення дефекту}
    columns:
      - show: detection-control
        title: {en: description, ru: описание, uk: опис}
        width: 14
      - show: detection
        title: Kd
        width: 3.5
  - group: {en: Risk number, ru: Коэф. риска, uk: Коеф. ризику}
    columns:
      - show: rpn
        title: Kr
        width: 7
  - show: hidden
    width: 8
    optional: true
  - show: [task, interval]
    title: {en: "Maintenance task, interval", ru: "Работа по обслуживанию, периодичность", uk: "Робота з обслуговування, періодичність"}
    width: 14
    optional: true
  - show: action
    title: {en: Recommended actions, ru: Рекомендуемые мероприятия, uk: Рекомендовані заходи}
    width: 16
  - show: [owner, due]
    title: {en: "Responsible, due date", ru: "Ответственный, срок", uk: "Відповідальний, термін"}
    width: 15
  - show: taken
    title: {en: Actions taken, ru: Выполненные мероприятия, uk: Виконані заходи}
    width: 14
  - group: {en: Results of the analysis, ru: Результаты анализа, uk: Результати аналізу}
    columns:
      - show: new-severity
        title: Ks
        width: 3.5
      - show: new-occurrence
        title: Ko
        width: 3.5
      - show: new-detection
        title: Kd
        width: 3.5
      - show: new-rpn
        title: Kr
        width: 5
signatures:
  - role: {en: Leader, ru: Руководитель группы, uk: Керівник групи}
    name: leader
  - role: {en: Responsible engineer, ru: Ответственный, uk: Відповідальний}
    name: responsible
  - role: {en: Approved by, ru: Утвердил, uk: Затвердив}
    name: approver
