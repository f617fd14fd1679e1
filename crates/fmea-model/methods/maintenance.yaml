# FMEA of maintenance: subprocess, operation, violation. S, O, D and RPN are also called Ks, Ko, Kd and Kr.
name: maintenance
title:
  en: Maintenance and repair
  ru: Техническое обслуживание и ремонт
  uk: Технічне обслуговування і ремонт
extends: gost-51814
needs-action: {rpn-above: 100, severity-from: 9, rating-above: 8}
scales:
  severity:
    max: 10
    steps:
      - value: 10
        criterion:
          en: Staff or the public are in danger, with no warning
          ru: Персонал или население в опасности без предупреждения
          uk: Персонал або населення в небезпеці без попередження
      - value: 9
        criterion:
          en: Staff or the public are in danger, but are warned
          ru: Персонал или население в опасности, но предупреждены
          uk: Персонал або населення в небезпеці, але попереджені
      - value: 8
        criterion:
          en: The installation goes out of service
          ru: Установка выходит из работы
          uk: Установка виходить з роботи
      - value: 7
        criterion:
          en: The installation runs at reduced output
          ru: Установка работает с ограничением
          uk: Установка працює з обмеженням
      - value: 6
        criterion:
          en: The reserve is lost, but service goes on
          ru: Резерв утрачен, но работа продолжается
          uk: Резерв втрачено, але робота триває
      - value: 5
        criterion:
          en: An unplanned repair is needed
          ru: Нужен внеплановый ремонт
          uk: Потрібен позаплановий ремонт
      - value: 4
        criterion:
          en: The operation has to be repeated
          ru: Операцию приходится повторить
          uk: Операцію доводиться повторити
      - value: 3
        criterion:
          en: The fault can wait for the next planned repair
          ru: Неисправность может ждать планового ремонта
          uk: Несправність може чекати планового ремонту
      - value: 2
        criterion:
          en: The fault is put right on the spot
          ru: Неисправность устраняют на месте
          uk: Несправність усувають на місці
      - value: 1
        criterion:
          en: The equipment is not affected
          ru: На оборудование это не влияет
          uk: На обладнання це не впливає
