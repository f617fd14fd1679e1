# Words in the cells of an FMECA or an FMEDA, and around its table. Each entry is a list of whole phrases.
# Case, accents and punctuation do not matter.

marked: x, х, y, yes, true, sr, да, д, так, истина, ja, j, wahr, oui, si, sim, tak, 是
unmarked: n, no, false, nsr, нет, н, ні, ложь, nein, falsch, non, não, nie, 否
# What stands in a cell that has no figure.
blank: n a, na, none, not applicable, н д, н п, нет, немає, ні, keine, entfällt, no

classes:
  is-safe: >-
    s, safe, safe failure, safe fault, fail safe, sd, su, safe detected, safe undetected, б, безопасный, безопасная, безопасен,
    безопасный отказ, безопасный обнаруживаемый, безопасный необнаруживаемый, безопасный обнаруженный, безопасный необнаруженный,
    безпечна, безпечний, безпечна відмова, безпечна виявлена, безпечна невиявлена, sicher, ungefährlich, sûre, sûr, segura, seguro,
    bezpieczne, bezpieczny, 安全, 安全失效
  is-dangerous: >-
    d, dangerous, dangerous failure, fail dangerous, unsafe, о, опасный, опасная, опасен, опасный отказ, небезпечна, небезпечний,
    небезпечна відмова, gefährlich, gefahrbringend, dangereuse, dangereux, peligrosa, peligroso, perigosa, perigoso,
    niebezpieczne, niebezpieczny, 危险, 危險, 危险失效
  is-detected: >-
    dd, dangerous detected, fail dangerous detected, опасный обнаруживаемый, опасный обнаруженный, опасный выявляемый,
    опасный диагностируемый, небезпечна виявлена, небезпечна виявлювана, gefährlich erkannt, gefährlich entdeckt, dangereuse détectée
  is-undetected: >-
    du, dangerous undetected, fail dangerous undetected, опасный необнаруживаемый, опасный необнаруженный, опасный невыявляемый,
    опасный недиагностируемый, небезпечна невиявлена, небезпечна невиявлювана, gefährlich unerkannt, gefährlich unentdeckt,
    dangereuse non détectée
  is-no-effect: >-
    ne, np, no effect, no part, not part, don't care, dont care, do not care, no impact, без последствий, не влияет, без влияния,
    нет влияния, невлияющий, нет последствий, без эффекта, без наслідків, не впливає, без впливу, немає впливу, keine auswirkung,
    ohne auswirkung, kein effekt, sans effet, sin efecto, sem efeito, bez wpływu, bez skutku, 无影响, 無影響
  is-single-point: >-
    spf, rf, spf rf, single point, single point fault, residual fault, одиночный, одиночный отказ, одинична, einfachfehler, 单点故障
  is-multiple-point: >-
    mpf, dpf, lf, mpf l, mpf d, mpf latent, mpf detected, latent, latent fault, multiple point, multiple point fault, multi point,
    dual point, dual point fault, множественный, множественный отказ, множинна, mehrfachfehler, 多点故障
  is-unrelated: >-
    nsr, not safety related, non safety related, не связан с безопасностью, не пов'язаний з безпекою, nicht sicherheitsrelevant

# What the label of a row of totals begins or ends with. A failure mode may begin with "total" too.
totals: >-
  total, totals, sum, overall, σ, сумма, суммарная, суммарный, сума, сумарна, summe, gesamt, somme, suma, soma
# What only the label of a row of totals or of results begins with.
results: >-
  subtotal, sub total, total for, total of, grand total, total failure rate, total rate, total fit, total safe, total dangerous,
  total safety, total criticality, item criticality, sff, safe failure fraction, diagnostic coverage, spfm, lfm, pmhf, pfh, pfd,
  pfdavg, single point fault metric, single point faults metric, latent fault metric, latent faults metric,
  итого, всего, критичность элемента, критичность объекта, доля безопасных отказов, дбо, диагностическое покрытие,
  разом, усього, всього, критичність елемента, критичність об'єкта, частка безпечних відмов, zwischensumme, razem, 合计, 总计, 小计

# Labels of the title block. A unit may follow.
labels:
  period: >-
    mission time, mission duration, operating time, operating period, operation time, exposure time, mission length, t,
    время работы, наработка, заданная наработка, время миссии, период эксплуатации, время эксплуатации, длительность миссии,
    время выполнения задания, час роботи, напрацювання, тривалість місії, час місії, період експлуатації, час експлуатації,
    тривалість роботи, betriebszeit, betriebsdauer, einsatzdauer, missionszeit, durée de mission, temps de mission,
    tiempo de misión, tiempo de operación, tempo de missão, czas pracy, 任务时间, 工作时间
  lifetime: >-
    lifetime, life time, vehicle lifetime, operating lifetime, operational lifetime, product lifetime, service life, operating life,
    срок службы, ресурс, строк служби, термін служби, lebensdauer, durée de vie, vida útil, 寿命
  function: >-
    safety function, safety goal, sif, функция безопасности, цель безопасности, функція безпеки, ціль безпеки, мета безпеки,
    sicherheitsfunktion, sicherheitsziel, fonction de sécurité, objectif de sécurité, función de seguridad, 安全目标, 安全功能
  asil: asil, target asil, asil target, required asil, asil level, целевой asil, цільовий asil, упба
  sil: sil, target sil, sil target, required sil, sil level, упб, целевой sil, целевой упб, требуемый упб, цільовий sil, рпб
  type: >-
    type, element type, device type, subsystem type, component type, architecture type, тип, тип элемента, тип подсистемы,
    тип елемента, тип підсистеми, typ, gerätetyp
  tolerance: >-
    hft, hardware fault tolerance, fault tolerance, отказоустойчивость, аппаратная отказоустойчивость, устойчивость к отказам,
    відмовостійкість, апаратна відмовостійкість, hardwarefehlertoleranz, hardware fehlertoleranz
