# From public secondary sources. A company that also acts on medium priority sets priority-from to M.
name: aiag-vda
title:
  en: AIAG & VDA
  ru: AIAG & VDA
  uk: AIAG & VDA
extends: gost-51814-process
rank-by: ap
needs-action: {priority-from: H, severity-from: 9}
scales:
  occurrence:
    max: 10
    steps:
      - value: 10
        criterion:
          en: Nothing hinders the cause, and there is no experience to go by
          ru: Причине ничто не препятствует, и опыта нет
          uk: Причині ніщо не перешкоджає, і досвіду немає
      - value: 9
        criterion:
          en: The solution is new to the company, and prevention does not aim at this cause
          ru: Решение ново для предприятия, и предупреждение не нацелено на эту причину
          uk: Рішення нове для підприємства, і запобігання не націлене на цю причину
      - value: 8
        criterion:
          en: The solution is new in this use, and prevention helps little
          ru: Решение ново в этом применении, и предупреждение помогает мало
          uk: Рішення нове в цьому застосуванні, і запобігання допомагає мало
      - value: 7
        criterion:
          en: The solution resembles known ones, and prevention helps at times
          ru: Решение похоже на известные, и предупреждение помогает иногда
          uk: Рішення схоже на відомі, і запобігання допомагає іноді
      - value: 6
        criterion:
          en: A known solution meets other conditions, and prevention helps in part
          ru: Известное решение попадает в иные условия, и предупреждение помогает отчасти
          uk: Відоме рішення потрапляє в інші умови, і запобігання допомагає частково
      - value: 5
        criterion:
          en: A proven solution is changed in details, and prevention mostly works
          ru: Проверенное решение изменено в деталях, и предупреждение обычно действует
          uk: Перевірене рішення змінено в деталях, і запобігання зазвичай діє
      - value: 4
        criterion:
          en: Nearly the same solution has served for a short time, and prevention works
          ru: Почти такое же решение недолго служило, и предупреждение действует
          uk: Майже таке саме рішення недовго служило, і запобігання діє
      - value: 3
        criterion:
          en: Nearly the same solution has passed its tests and served well
          ru: Почти такое же решение прошло испытания и служило хорошо
          uk: Майже таке саме рішення пройшло випробування і служило добре
      - value: 2
        criterion:
          en: The same solution has long served well under the same conditions
          ru: То же решение давно и хорошо служит в тех же условиях
          uk: Те саме рішення давно й добре служить у тих самих умовах
      - value: 1
        criterion:
          en: The design or the process makes the cause impossible
          ru: Конструкция или процесс делают причину невозможной
          uk: Конструкція або процес унеможливлюють причину
