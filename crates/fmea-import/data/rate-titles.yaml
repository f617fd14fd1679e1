# The titles of the columns of an FMECA or an FMEDA. Terms are written as in titles.yaml, and their words
# may stand far apart. λ, α, β, η and % are spelt lambda, alpha, beta, eta and percent. Of the roles that a
# title names, the first that the column's values allow is taken, in the order of `layout/rate_claims.rs`.
#
#   role.weak    counts only where the values leave no doubt
#   other        a figure that has no role, and is no rating either
#   derived      a rate that follows from the others
#   base, total  a rate before its stress factors, and one of all pieces together
#   unit         the unit of a rate or of a time
#   is-…         the class that a mark or a number in the column stands for

en:
  rate: fail* rate*, fault rate*, hazard rate*, lambda, fit, fits, fpmh, pmh, failures per, failure intensity, failurerate
  rate.whole: fr, rate, part rate
  rate.weak: frequency, freq, rate, probability, occurrence*, likelihood, failures
  mode-rate: mode* rate, mode* fit, mode* lambda, modal rate, fm rate, fm fit, fm lambda, lambda m, lambda alpha, lambda beta, distributed, apportioned, mode* fr, resulting rate, effect rate, mode* fpmh
  base: base, basic, generic, raw, nominal, reference, lambda b, lambda g, lambda ref, lambda o
  total: total, sum, overall, n lambda, qty, quantity
  derived: residual, spf, rf, mpf, mpfl, dpf, single point, multi* point, dual point, latent, perceived, undetected, detected, covered, uncovered, safety related, sr, nsr, violat*
  mtbf: mtbf, mttf, mean time fail*, mcbf
  mttr: mttr, repair time, restor* time, mean down time, mdt
  share: alpha, ratio, distribution, dist, distr, share, apportionment, fmd, fmr, mode* fraction, mode* percent*, mode* proportion, fm percent, percent* fail*, fraction fail*, mode* split, mode* weight*
  share.whole: percent, percentage, fraction, proportion, split, weight
  share.weak: mode* rate
  effect-probability: beta, effect* prob*, conditional prob*, loss prob*, consequence prob*, effect* likelihood
  time: operat* time, mission time, mission duration, exposure time, phase duration, phase time, operat* hours, run* time, run* hours, time risk, op time, mission length, operat* cycles, mission hours, operat* period
  time.whole: t, time, duration, hours, period, exposure, cycles
  quantity: qty, quantity, pcs, number parts, number components, number items, number units, number pieces, no parts, no components, no units, no items
  quantity.whole: pieces, part count, component count
  quantity.weak: count, amount
  probability: probability, prob, pfd, unreliability
  probability.whole: p, q, pi, likelihood
  weibull-scale: eta, characteristic life, weibull scale, scale parameter, weibull alpha, weibull life
  weibull-scale.whole: scale
  weibull-shape: shape, weibull beta, weibull slope, weibull k
  age: age
  criticality: cm, mode* criticality, mode* crit, modal criticality
  criticality.weak: criticality, crit, c
  unit.whole: unit, units, uom, rate unit*, time unit*, unit measure*, lambda unit*
  source: data source*, rate source*, lambda source, fit source, data reference, rate reference, rate basis, data origin, handbook
  source.whole: source, sources, database, basis
  part-type: part type, component type, device type, item type, part category, component category, part family, component class, equipment type
  part-type.whole: type, family
  symptom: symptom*, failure indication, indication operator
  phase: phase, operat* mode
  designator: designator*, refdes, ref des, component id, part id, item id, component ref*, part ref*, tag, equipment id, circuit ref*, item no, component no, item number
  safety-function: safety function*, safety goal*, sif, top event
  safety-function.whole: sg, sf, goal, hazard, sg id
  failure-class: classification, safe dangerous, s d, fail* class, fail* category, fault class, fault category
  failure-class.whole: class, category, type, fail* type, fault type
  safety-related: safety related, safety relevan*, considered calculation*
  safety-related.whole: sr, relevant, sr nsr
  violates: violat*, single point, spf, pvsg, vsg, safety goal, direct*
  second-fault: another, combination, second fault*, second fail*, independent, multi* point, dual point, mpf, dpf, latent, indirect*, other fail*, other fault*, ivsg
  safe-share: safe fault* fraction, safe share, safeness, f safe, fsafe, safe fault* percent*, safe portion, safe fault* ratio, safe proportion, safe fraction
  safety-mechanism: safety mechanism*, diagnostic*, safety measure*, sm
  coverage: coverage, dc, cov, fmc, k rf, dcd
  coverage.weak: detect*, det, diagnos*, diag
  detected.whole: detected, detectable, detectability, detection, det, diagnosed, diagnosable, diagnostic*, detected diagnostic*
  latent-mechanism: latent, mpf, lf, multi* point
  latent-coverage: coverage latent, dc latent, cov latent, coverage mpf, dc mpf, coverage lf, dc lf, fmc latent, fmc mpf, coverage multi* point, dc lat, dcl, dc l, coverage lfm, dc lfm, k mpf
  is-safe: safe, lambda s
  is-safe.whole: s
  is-safe-part: sd, su, safe detected, safe undetected
  is-dangerous: dangerous, unsafe, lambda d
  is-dangerous.whole: d, dang
  is-detected: dd, dangerous detected
  is-undetected: du, dangerous undetected
  is-no-effect: no effect, no part, don t care, ne
  other: item criticality, item crit, cr, total criticality, component criticality, part criticality, sff, safe failure fraction, spfm, lfm, pmhf, pfh, contribution, percent total, share total, common cause, ccf, interval, ftti, safe coverage, safe dc, dc s, dcs, cost*, temperature, stress, pi factor, availability, unavailability, duty, criticality rank*, number failures, quantity failures
  filler: of, the, in, per, a, for, to, by, is, or, and, failure, failures, mode, y, n, yes, no, x, h, hr, hrs, hour, hours, year, years, million, percent, value, i, j, min, days, item, part, component, weibull

ru:
  rate: интенсивност*, лямбда, поток* отказ*, фит
  rate.weak: частот*, вероятност*
  mode-rate: интенсивност* вид*, lambda вид*
  base: базов*, номинальн*, исходн*, справочн*, lambda б
  total: суммарн*, общая, всего, итого
  derived: остаточн*, скрыт*, одиночн*, множествен*, необнаруж*, обнаруженн*, обнаруживаем*
  mtbf: наработк* отказ*, средн* время отказ*, средн* наработк*
  mttr: врем* восстановлени*, врем* ремонт*
  share: доля, доли, распределени*, альфа, относительн* частот*, удельн* вес, процент* отказ*, коэффициент* вид* отказ*, отношени* вид*
  effect-probability: бета, вероятност* последстви*, условн* вероятност*, вероятност* потер*, вероятност* эффект*
  time: врем* работ*, наработк*, врем* эксплуатаци*, врем* функционировани*, продолжительност*, длительност*, врем* мисси*, врем* задани*, врем* полет*, рабоч* врем*
  time.whole: время, период, т, время t
  quantity: количеств*, кол во, кол, число элементов, шт
  probability: вероятност*
  weibull-scale: масштаб*, характеристическ*
  weibull-shape: параметр* форм*, коэффициент* форм*, форм* вейбулл*, beta вейбулл*
  weibull-shape.whole: форма
  age: возраст, текущ* наработк*, отработан*, наработк* начал*
  criticality: критичност* вид*, критичност* отказа cm
  criticality.weak: критичност*
  unit.whole: ед изм*, единиц*, единиц* измерени*, размерность
  source: источник* данн*, источник* интенсивност*, справочник, источник* информаци*
  source.whole: источник
  part-type: тип элемент*, тип компонент*, тип издели*, типономинал, тип эри, тип детал*
  part-type.whole: тип
  symptom: признак*, симптом*, проявлени*
  phase: фаза, этап* работ*, этап* полет*, режим* работ*, этап* эксплуатаци*, этап* задани*, этап* мисси*, этап* применени*
  phase.whole: этап, режим
  designator: обозначени*, поз, позици*, код элемент*, номер элемент*
  safety-function: функци* безопасност*, цел* безопасност*
  failure-class: классификаци*, класс отказ*, опасн* безопасн*
  failure-class.whole: класс, категория, тип, тип отказ*, характер отказ*, категори* отказ*
  safety-related: связан* безопасност*, относ* безопасност*, влия* безопасност*, важ* безопасност*
  violates: наруш* цел*, одиночн*, напрямую, непосредственн*
  second-fault: сочетани*, друг* отказ*, втор* отказ*, множествен*, совместно, вместе, комбинаци*, скрыт*, двойн*
  safe-share: доля безопасных
  safety-mechanism: механизм* безопасност*, диагностик*, средств* диагностировани*
  coverage: охват*, покрыти*, полнота контрол*, полнота диагност*
  coverage.weak: обнаруж*, диагност*, выявл*
  detected.whole: обнаруж*, диагностируе*, выявля*
  latent-mechanism: скрыт*, латентн*
  latent-coverage: охват* скрыт*, покрыти* скрыт*, охват* латентн*, покрыти* латентн*, dc скрыт*
  is-safe: безопасный, безопасные, безопасных, безопасен
  is-safe-part: безопасн* обнаруж*, безопасн* необнаруж*
  is-dangerous: опасный, опасные, опасных, опасен
  is-detected: опасн* обнаруж*, опасн* выявл*
  is-undetected: опасн* необнаруж*, опасн* невыявл*
  is-no-effect: без последствий, не влия*, без влияния, невлияющ*
  other: критичност* элемент*, критичност* объект*, критичност* издели*, критичност* компонент*, суммарн* критичност*, дбо, вклад, общ* причин*, интервал*, периодичност*, стоимост*, температур*, нагрузк*, готовност*, безотказн*, количеств* отказов, число отказов
  filler: отказ*, в, на, и, или, ч, час, часов, год, лет, да, нет, ли, млн, тыс

uk:
  rate: інтенсивн*, потік відмов, потоку відмов, фіт
  rate.weak: ймовірн*, імовірн*
  mode-rate: інтенсивн* вид*
  base: номінальн*, довідков*
  total: сумарн*, загальна, усього, разом
  derived: залишков*, прихован*, одиничн*, множинн*, невиявл*, виявлених
  mtbf: напрацюванн* відмов*, наробіт* відмов*, середн* напрацюванн*, середн* наробіт*, середн* час відмов*
  mttr: час відновленн*, час ремонт*, тривал* відновленн*, тривал* ремонт*
  share: частка, частки, розподіл*, відносн* частот*, питом* ваг*, відсот* відмов*, коефіцієнт* вид* відмов*
  effect-probability: ймовірн* наслід*, імовірн* наслід*, умовн* ймовірн*, умовн* імовірн*, ймовірн* втрат*, імовірн* втрат*
  time: час робот*, напрацюванн*, наробіт*, тривалість, час експлуатаці*, час місії, час функціонуванн*, робочий час
  time.whole: час, період, час t
  quantity: кількіст*, к сть
  probability: ймовірн*, імовірн*
  age: вік, поточн* напрацюванн*, відпрацьован*
  criticality: критичніст* вид*
  criticality.weak: критичніст*
  unit.whole: од вим*, одиниц*, одиниц* вим*, розмірність
  source: джерел* даних, джерел* інтенсивн*, довідник, джерел* інформаці*
  source.whole: джерело
  part-type: тип елемент*, тип вироб*
  symptom: ознак*, прояв*
  phase: етап* робот*, етап* польот*, режим* робот*, етап* експлуатаці*, етап* завданн*, етап* місії
  phase.whole: етап
  designator: позначенн*, позиці*, код елемент*, номер елемент*
  safety-function: функці* безпек*, ціл* безпек*, мет* безпек*, мета безпек*
  failure-class: класифікаці*, клас відмов*, небезпечн* безпечн*
  failure-class.whole: клас, категорія, тип відмов*, характер відмов*, категорі* відмов*
  safety-related: пов безпек*, стосу* безпек*, вплива* безпек*, важлив* безпек*
  violates: поруш* ціл*, поруш* мету, поруш* мети, одиничн*, безпосередньо
  second-fault: поєднанн*, інш* відмов*, друг* відмов*, множинн*, разом, комбінаці*, прихован*, подвійн*
  safe-share: частка безпечних
  safety-mechanism: механізм* безпек*, діагностик*, засоб* діагностуванн*
  coverage: охопленн*, покритт*, повнота контрол*, повнота діагност*
  coverage.weak: виявл*, діагност*
  detected.whole: виявл*, діагносту*
  latent-mechanism: прихован*
  latent-coverage: охопленн* прихован*, покритт* прихован*, охопленн* латентн*, покритт* латентн*, dc прихован*
  is-safe: безпечна, безпечні, безпечних, безпечний
  is-safe-part: безпечн* виявл*, безпечн* невиявл*
  is-dangerous: небезпечна, небезпечні, небезпечних, небезпечний
  is-detected: небезпечн* виявл*
  is-undetected: небезпечн* невиявл*
  is-no-effect: без наслідків, не вплива*, без впливу
  other: критичніст* елемент*, критичніст* об єкт*, критичніст* вироб*, критичніст* компонент*, сумарн* критичніст*, внесок, спільн* причин*, інтервал*, періодичн*, вартіст*, навантаженн*, безвідмовн*, кількіст* відмов
  filler: відмов*, у, за, та, або, чи, так, ні, годин*, рік, років, тис

de:
  rate: "*ausfallrate*, *fehlerrate*"
  mode-rate: ausfallrate ausfallart, ausfallrate fehlerart, anteilig* ausfallrate
  base: basis*
  total: gesamt*
  derived: restfehler*, einfachfehler*, mehrfachfehler*, latent*
  mttr: reparaturzeit, instandsetzungszeit
  share: "*anteil, *verteilung"
  effect-probability: bedingte wahrscheinlichkeit, folgewahrscheinlichkeit, auswirkungswahrscheinlichkeit, wahrscheinlichkeit auswirkung
  time: betriebszeit, betriebsdauer, einsatzzeit, einsatzdauer, missionszeit, missionsdauer, betriebsstunden
  time.whole: zeit, dauer
  quantity: anzahl, stückzahl, menge
  probability: ausfallwahrscheinlichkeit, wahrscheinlichkeit
  weibull-scale: charakteristische lebensdauer
  weibull-shape: formparameter, formfaktor
  age: alter
  criticality.weak: kritikalität
  unit.whole: einheit
  source: datenquelle, quelle
  part-type: bauteiltyp, bauteilart
  part-type.whole: typ
  phase: betriebsphase, betriebsart
  designator: referenz, bmk, kennzeichen
  safety-function: sicherheitsfunktion*, sicherheitsziel*
  failure-class: klassifi*, einstufung, ausfallklasse, fehlerklasse
  safety-related: sicherheitsrelevan*, sicherheitsbezogen*
  violates: verletz*, einfachfehler*
  second-fault: kombination, mehrfachfehler*, weiter* fehler*, zweit* fehler*, latent*
  safe-share: anteil sicherer
  safety-mechanism: sicherheitsmechanism*, diagnose, diagnosemaßnahme*
  coverage: "*deckung*"
  detected.whole: erkannt, erkennbar
  latent-mechanism: latent*
  latent-coverage: "*deckung* latent*, dc latent*"
  is-safe: sicher, ungefährlich
  is-dangerous: gefährlich, gefahrbringend
  other: entdeckung*, kosten
  filler: der, des, pro, je, ja, nein, std, stunden

fr:
  rate: taux défaillance*, taux panne*
  mode-rate: taux défaillance* mode
  mttr: temps réparation
  share: répartition, taux mode, proportion mode
  effect-probability: probabilité effet*, probabilité conditionnelle
  time: temps fonctionnement, durée mission, temps mission, durée fonctionnement
  quantity: quantité, qté
  probability: probabilité
  criticality.weak: criticité
  source: source données
  designator: repère
  safety-function: fonction sécurité, objectif sécurité
  safety-related: relatif sécurité, lié sécurité
  safety-mechanism: mécanisme sécurité
  coverage: couverture
  latent-coverage: couverture latent*
  filler: de, du, des, par, heure*

es:
  rate: tasa fall*
  mode-rate: tasa fall* modo
  mttr: tiempo reparación
  share: distribución, proporción, razón modo, tasa modo, porcentaje
  effect-probability: probabilidad efecto*, probabilidad condicional
  time: tiempo operación, tiempo funcionamiento, tiempo misión
  quantity: cantidad
  probability: probabilidad
  criticality.weak: criticidad
  source: fuente
  safety-function: función seguridad, objetivo seguridad
  failure-class: clasificación
  coverage: cobertura
  latent-coverage: cobertura latent*
  filler: del, por, hora*

pt:
  rate: taxa falha*
  mode-rate: taxa falha* modo
  mttr: tempo reparo
  share: distribuição, proporção, razão modo
  effect-probability: probabilidade efeito*, probabilidade condicional
  time: tempo operação, tempo missão, tempo funcionamento
  quantity: quantidade, qtd, qtde
  probability: probabilidade
  criticality.weak: criticidade
  source: fonte
  safety-function: função segurança
  failure-class: classificação

pl:
  rate: intensywnoś*
  mode-rate: intensywnoś* rodzaj*
  mttr: czas napraw*
  share: udział, rozkład
  effect-probability: prawdopodobieństw* skutk*, prawdopodobieństw* warunkow*
  time: czas pracy, czas misji
  quantity: ilość, liczba sztuk
  probability: prawdopodobieństw*
  criticality.weak: krytyczność
  source: źródło
  safety-function: funkcj* bezpieczeństwa
  failure-class: klasyfikacj*
  coverage: pokrycie

zh:
  rate: 失效率, 故障率
  mode-rate: 模式失效率, 模式故障率
  derived: 残余, 殘餘, 单点, 單點, 潜伏, 潛伏, 多点
  mttr: 修复时间
  share: 频数比, 頻數比, 分布, 分佈, 占比, 百分比, 比例
  effect-probability: 影响概率, 影響概率
  time: 工作时间, 工作時間, 任务时间
  quantity: 数量, 數量
  criticality: 模式危害度
  source: 数据源, 数据来源, 數據來源
  phase: 任务阶段
  designator: 位号, 位號
  safety-function: 安全目标, 安全目標, 安全功能
  failure-class: 分类, 分類
  safety-related: 安全相关, 安全相關
  violates: 违反, 违背, 違反
  second-fault: 组合, 結合, 结合, 多点, 其他失效
  safety-mechanism: 安全机制, 安全機制
  coverage: 覆盖率, 覆蓋率
  latent-mechanism: 潜伏, 潛伏
  latent-coverage: 潜伏 覆盖率, 潛伏 覆蓋率
  other: 产品危害度
