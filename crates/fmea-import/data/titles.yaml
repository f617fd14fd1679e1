# The words of column titles, by language and by role.
#
# A term is one or more words, which may stand in any order. `*` stands for any letters. Case, accents
# and punctuation do not matter. A term that covers another term's words takes its place: "current
# action" is a control although "action" is an action.
#
#   role         a sure sign, anywhere in the title
#   role.weak    a sign that counts only where no column has a sure one
#   role.whole   a sure sign if it is the whole title
#   control      a control of either kind
#   other        has no role, although it holds a role's word
#   revised      marks the second set of ratings
#   filler       says nothing about the role

en:
  id: id, no, nr, num, number, ref, code, index, identifier, sno, srno
  id.whole: n, line, row, reference
  item: item*, component*, subsystem*, sub system*, module*, equipment, assembly, subassembly, process step*, process item, part name, operation*, device*, asset, focus element, process name, unit name, subprocess
  item.weak: part, parts, system*, process, step*, unit, element*, area, product, station, machine, activity, task, block, feature, service, object, stage, interface, next higher level, hardware
  function: function*, purpose, focus element function, focus element function requirement
  requirement: requirement*, specification*
  mode: failure mode*, fail mode*, fault mode*, error mode*, defect mode*, failure type*, fault type*, failure description, potential failure*, possible failure*, failuremode*, go wrong
  mode.whole: mode, modes, fm
  mode.weak: failure*, fault*, defect*, problem*, hazard*, risk, risks, error*, issue*, malfunction*, deviation*, threat*, event, scenario, mode, modes, fail, fails
  effect: effect*, consequence*, impact*, end effect*, system effect*, global effect*, final effect*
  effect.weak: result, results, harm, outcome*, symptom*, affect*, fe
  local-effect: local effect*, local consequence*, local impact*, immediate effect*, component effect*
  next-effect: next effect*, higher effect*, subsystem effect*, intermediate effect*, next higher level effect*
  higher-function: function process item, higher level function, higher level function requirement
  cause: cause, causes, root cause*, caused
  cause.weak: reason*, mechanism*, why, source, origin, trigger*, fc
  mechanism: mechanism*
  element: work element, lower level
  element-function: function work element, function element, lower level function, lower level function requirement
  control: control, controls, safeguard*, current action*, existing action*, current measure*, existing measure*, current mitigation*, existing mitigation*, barrier*
  prevention: prevention, preventive control*, preventative control*, prevention control*, preventive measure*, prevent
  detection-control: detection, detection control*, detection method*, detection measure*, detect, detected, detective, test method*, inspection
  detection-control.weak: verification, monitoring, diagnosis, indication, test, tests, signal
  compensation: compensat*, redundancy
  action: action*, recommend*, mitigat*, countermeasure*, counter measure*, corrective, remedy, remediation, improvement*, risk reduction
  action.weak: solution*, measure, measures, plan, fix, response, treatment, resolution, recovery
  owner: responsib*, owner, assignee, assigned, resp, action owner, action by
  owner.whole: who
  due: due, deadline, target date, planned date, target completion date, action date
  due.whole: when
  status: status, action status
  taken: action* taken, action* implemented, action* completed, action result*, measure* taken, implemented
  completed: completion date, date completed, actual date, closed date
  severity: severity, sev, seriousness, gravity
  severity.weak: impact*, consequence*, effect*, significance, importance, damage, harm, criticality
  occurrence: occurrence*, occ, occur*, likelihood, likeliness, probability, prob, frequency, freq
  occurrence.weak: chance, cause, causes, likely
  detection: detection, det, detect*, nondetection, undetect*, discoverability
  detection.weak: control, controls, escape, visibility
  rpn: rpn, risk prio*, apn, pri, priority number, risk number, sod
  rpn.weak: risk, criticality, crit, priority, product, total, score, rating, index
  priority: ap, action priority
  other: needs action, remark*, comment*, note, notes, failure rate*, mode ratio, mode distribution, effect probability, failure effect probability, failure mode ratio, failure mode distribution, failure mode criticality, coverage, classification, special characteristic*, failure mode effect* analysis, failure modes effect* analysis, analysis step, failure analysis, risk analysis, function analysis, op no, part no, part number, step no, step number, process no, process number, operation no, operation number, requirement id, cost*, mission phase, effectiveness, operating time, operational mode, operating mode, rpn reduction, rpn change, rpn rank*, filter code, risk level, risk class, risk category, safety requirement*
  revised: new, revised, residual, after, post, final, resulting, result*, updated, reduced, mitigated, rev, reassess*, re, optimi*, improved, target, expected, predicted
  filler: potential, possible, of, the, to, and, or, for, in, on, a, an, with, by, description, rating, ranking, rank, score, value, level, current, initial, original, before, pre, design, name, class, category, scale, factor, how, what, is, date, text

ru:
  id: номер, код, п п, пп, шифр, индекс
  item: издели*, элемент*, компонент*, узел, узл*, детал*, объект*, операци*, оборудовани*, подсистем*, подпроцесс*, этап* процесс*, агрегат*, блок, модул*, рассматриваем* элемент*, элемент* верхн* уровн*
  item.weak: процесс*, систем*, этап*, стади*, наименовани*, участок
  function: функци*, назначени*
  requirement: требовани*
  mode: вид* отказ*, вид* дефект*, вид* несоответств*, вид* неисправност*, вид* нарушени*, тип* отказ*, режим* отказ*, потенциальн* отказ*, потенциальн* дефект*, потенциальн* несоответств*, потенциальн* нарушени*, возможн* отказ*, возможн* дефект*, описани* отказ*, описани* дефект*, характер отказ*
  mode.weak: отказ*, дефект*, несоответстви*, неисправност*, нарушени*, риск, риски, опасност*, ошибк*, проблем*
  effect: последстви*, влияни*, следстви*, эффект, эффекты
  local-effect: локальн* последстви*, местн* последстви*
  next-effect: последстви* следующ*, последстви* вышестоящ*
  cause: причин*
  mechanism: механизм*
  element: рабоч* элемент*, элемент* нижн* уровн*
  element-function: функци* рабоч* элемент*, функци* нижн* уровн*
  higher-function: функци* верхн* уровн*, функци* объект* процесс*
  control: контрол*, существующ* мер*, действующ* мер*, текущ* мер*, мер* управлени*
  prevention: предупреждени*, предотвращени*, профилактик*
  detection-control: обнаружени*, выявлени*
  compensation: компенсаци*, компенсирующ*
  action: рекоменд*, действи*, мероприяти*, корректирующ*
  action.weak: меры, мера, решени*, изменени*
  owner: ответствен*, исполнител*
  due: срок*, намеченн* дат*, планов* дат*
  status: статус, состояни*, отметк* выполнени*
  taken: предпринят*, принят* мер*, принят* действи*, выполненн*
  completed: дат* выполнени*, дат* завершени*, фактическ* дат*
  severity: значимост*, тяжест*, серьезност*, знач
  severity.weak: последстви*, влияни*, ущерб*, критичност*, опасност*
  occurrence: возникновени*, вероятност*, частот*, появлени*, возн
  occurrence.weak: причин*
  detection: обнаружени*, необнаружени*, выявлени*, выявляемост*, обнаруживаемост*, обнаружимост*, обн
  rpn: пчр, чпр, кпр, приоритетн* числ*, числ* риск*, коэф* риск*, приоритет* риск*
  rpn.weak: риск*, критичност*, итог*, произведени*
  priority: пд, приоритет* действи*
  other: нужны действия, примечани*, замечани*, комментари*, интенсивност*, анализ* вид*, анализ* отказ*, анализ* риск*, анализ* функци*, номер операци*, стоимост*, затрат*, классификаци*, уровень риск*
  revised: нов*, после, результат*, остаточн*, повторн*, пересмотренн*, итогов*, ожидаем*, оптимизаци*
  filler: балл*, ранг*, оценк*, значени*, описани*, потенциальн*, возможн*, и, или, по, на, для, класс, категори*, до, дата

uk:
  item: вироб*, виріб, елемент*, вузол, вузл*, об єкт*, операці*, обладнанн*, підсистем*, підпроцес*, етап* процес*, розглядуван* елемент*, елемент* вищ* рівн*
  item.weak: процес*, етап*, найменуванн*
  function: функці*, призначенн*
  requirement: вимог*
  mode: вид* відмов*, вид* невідповідн*, вид* порушенн*, тип* відмов*, потенційн* відмов*, потенційн* дефект*, потенційн* порушенн*, потенційн* невідповідн*, можлив* відмов*, опис відмов*, опис порушенн*
  mode.weak: відмов*, порушенн*, невідповідн*, несправн*, ризик, ризики, небезпек*, помилк*
  effect: наслід*, вплив*
  local-effect: локальн* наслід*
  next-effect: наслід* наступн*
  mechanism: механізм*
  element: робоч* елемент*, елемент* нижч* рівн*
  element-function: функці* робоч* елемент*, функці* нижч* рівн*
  higher-function: функці* вищ* рівн*, функці* верхн* рівн*, функці* об єкт* процес*
  control: чинн* заход*, наявн* заход*, існуюч* заход*, поточн* заход*
  prevention: запобіганн*, попередженн*
  detection-control: виявленн*
  compensation: компенсаці*
  action: коригувальн*, дії, дій, дія
  action.weak: заход*, захід
  owner: відповідальн*, виконав*
  due: термін*, строк
  status: стан
  taken: виконан* заход*, вжит*, виконан* дії
  completed: дат* виконанн*
  severity: значущ*, значиміст*, тяжкіст*, серйозніст*, вагоміст*
  severity.weak: наслід*, вплив*, критичніст*
  occurrence: виникненн*, ймовірн*, імовірн*
  detection: виявленн*, виявлюван*
  rpn: коеф* ризик*, числ* ризик*, пріоритетн* числ*
  rpn.weak: ризик*, критичніст*
  priority: пріоритет* дій
  other: потребує дій, примітк*, зауваженн*, коментар*, інтенсивн*, аналіз* вид*, аналіз* відмов*, аналіз* ризик*, аналіз* функці*, вартіст*
  revised: після, залишков*, очікуван*, оптимізаці*
  filler: бал, опис, оцінк*, значенн*, потенційн*, можлив*, і, та, або, клас, бали, балів

de:
  id: lfd, nummer, pos
  item: "*element, bauteil*, baugruppe*, komponente*, prozessschritt*, arbeitsgang, arbeitsschritt*, fehlerort, merkmal*, anlage"
  item.weak: prozess, produkt, teil, schritt
  function: funktion*, aufgabe
  requirement: anforderung*
  mode: fehlerart*, fehlermod*, ausfallart*, fehlermöglichkeit*, möglich* fehler, potenziell* fehler, potentiell* fehler, fehlerbeschreibung, fehlfunktion*, fehlerbild
  mode.weak: fehler, ausfall, risiko, störung
  effect: "*folge, *folgen, *auswirkung*, wirkung"
  cause: "*ursache*"
  control: derzeitig* *maßnahme*, aktuell* *maßnahme*, kontroll*, bestehend* *maßnahme*
  prevention: vermeidung*, verhütung*, vorbeug*, derzeitig* vermeidungsmaßnahme*, aktuell* vermeidungsmaßnahme*
  detection-control: entdeckung*, erkennung*, prüfmaßnahme*, prüfung*, derzeitig* entdeckungsmaßnahme*, aktuell* entdeckungsmaßnahme*
  action: maßnahme*, abstellmaßnahme*, gegenmaßnahme*, korrekturmaßnahme*, verbesserungsmaßnahme*, empfohlen*, empfehlung*
  owner: verantwort*, zuständig*
  due: "*termin, frist"
  taken: getroffen*, durchgeführt*, umgesetzt*, ergriffen*
  completed: erledigt am, abschlussdatum
  severity: bedeutung*, schwere*, bed
  severity.weak: "*auswirkung*, *folge, *folgen"
  occurrence: auftret*, auftritt*, eintritt*, häufigkeit, wahrscheinlichkeit
  detection: entdeck*, erkenn*
  rpn: rpz, risikopriorität*, risiko priorität*, risikozahl
  rpn.weak: risiko, kritikalität
  priority: aufgabenpriorität
  other: bemerkung*, anmerkung*, kommentar*, ausfallrate, kosten, fehleranalyse, risikoanalyse
  revised: neu*, nach, verbessert*, rest, optimierung
  filler: möglich*, potenziell*, potentiell*, der, des, die, und, bewertung, beschreibung

fr:
  id: numéro, repère, réf
  item: composant*, élément*, équipement*, sous système*, sous ensemble*, organe*, opération*, étape*, pièce*, matériel
  item.weak: processus, système*, produit, poste, activité*, ensemble
  function: fonction*
  requirement: exigence*
  mode: mode* défaillance*, défaillance* potentiel*, défaut* potentiel*, mode* panne*, type* défaillance*, mode* défaut*
  mode.weak: défaillance*, défaut*, panne*, risque*, problème*, danger*, dysfonctionnement*
  effect: effet*, conséquence*
  local-effect: effet* local, effet* locaux
  control: contrôle*, action* existant*, mesure* existant*, maîtrise, plan surveillance, action* actuel*
  prevention: prévention
  detection-control: détection, mode* détection, moyen* détection
  action: préconis*, recommand*, amélioration*
  action.weak: mesure*, parade*, remède*
  owner: responsable*, pilote
  due: délai*, échéance*, date prévue
  status: statut, état, avancement
  taken: action* réalisée*, action* prise*, mesure* prise*, action* menée*
  completed: date réalisation
  severity: gravité, sévérité, grav
  severity.weak: effet*
  occurrence: fréquence, probabilité, apparition
  detection: détectabilité
  rpn: ipr, npr, priorité risque*
  rpn.weak: criticité, risque
  other: remarque*, commentaire*, observation*, taux défaillance*, coût*, analyse mode*
  revised: nouveau*, nouvel*, après, résiduel*, recotation, résultat*, révisé*, finale
  filler: potentiel*, de, des, du, la, le, les, l, et, indice, cotation, niveau, valeur

es:
  id: número, código
  item: componente*, elemento*, equipo*, subsistema*, pieza*, operación, etapa*, paso* proceso, artículo
  item.weak: proceso*, sistema*, producto, actividad*, paso*, parte
  function: función, funciones
  requirement: requisito*, requerimiento*
  mode: modo* fall*, fall* potencial*, tipo* fall*
  mode.weak: falla*, fallo*, defecto*, riesgo*, problema*, avería*
  effect: efecto*, consecuencia*
  local-effect: efecto* local*
  cause: causa, causas
  mechanism: mecanismo*
  control: controles, medida* actual*, accion* actual*, medida* ensayo
  prevention: prevención, control* preventiv*
  detection-control: detección
  action: acción, acciones, recomend*, correctiva*, correctora*, mejora*
  action.weak: medida*, solución
  due: plazo, fecha límite, fecha objetivo, fecha compromiso, fecha prevista
  status: estado, estatus
  taken: accion* tomada*, accion* implementada*, accion* realizada*, accion* implantada*
  severity: severidad, gravedad
  severity.weak: impacto, efecto*
  occurrence: ocurrencia, frecuencia, probabilidad, ocu, ocurr, aparición
  detection: detección, detectabilidad
  rpn: prioridad riesgo, prioritario riesgo
  rpn.weak: criticidad, riesgo
  priority: prioridad acción
  other: observacion*, comentario*, tasa fall*, análisis modo*
  revised: nuev*, después, resultado*, revisad*, tras, resultante
  filler: potencial*, posible*, del, el, y, descripción, índice, valor

pt:
  item: equipamento*, peça*, operação, passo* processo
  item.weak: processo*, produto, atividade*
  function: função, funções
  mode: modo* falha*, falha* potencia*, tipo* falha*
  mode.weak: falha*, defeito*, risco*
  effect: efeito*, consequência*
  local-effect: efeito* loca*
  control: controle, controlo*
  prevention: prevenção
  detection-control: detecção, deteção
  action: ação, ações, acção, acções, corretiva*, melhoria*
  owner: responsáve*
  due: prazo
  status: situação
  taken: ação tomada, ações tomadas, medida* implantada*, ações implementadas
  severity: severidade, gravidade
  occurrence: ocorrência, frequência, probabilidade, oco, ocorr
  detection: detecção, deteção, detectabilidade
  rpn: prioridade risco
  rpn.weak: criticidade, risco
  other: observação, observações, comentário*, taxa falha*, análise modo*
  revised: nova, novo, novas, novos, após, depois
  filler: potenciais, da, do, das, dos, descrição

pl:
  id: lp, l p, numer, kod
  item: obiekt*, komponent*, podzesp*, zespół, operacj*, część, etap* procesu, wyrób, urządzeni*
  item.weak: proces*, etap*, czynność
  function: funkcj*
  requirement: wymagani*
  mode: rodzaj* wad*, rodzaj* uszkodz*, rodzaj* błęd*, rodzaj* awari*, potencjaln* wad*, potencjaln* błąd, potencjaln* błęd*, tryb* awari*, potencjaln* niezgodn*, opis wad*
  mode.weak: wada, wady, błąd, błędy, uszkodzeni*, awari*, usterk*, niezgodnoś*, zagrożeni*
  effect: skutek, skutk*, efekt*, następstw*, konsekwencj*
  cause: przyczyn*
  control: kontrol*, obecn* środk*, stosowan* środk*, obecn* działani*
  prevention: zapobieganie, zapobiegania, prewencj*
  detection-control: wykrywani*, wykryci*
  action: działani*, zalec*, korygując*, naprawcz*
  owner: odpowiedzialn*
  taken: podjęt*, wykonan* działani*
  severity: znaczeni*, dotkliwoś*, ważnoś*, istotnoś*, ciężkoś*
  severity.weak: skutek, skutk*
  occurrence: wystąpieni*, występowani*, prawdopodobieństw*, częstoś*, częstotliwoś*
  detection: wykry*
  rpn: wpr, lpr, współczynnik* ryzyk*, priorytet* ryzyk*, liczb* ryzyk*, wskaźnik* ryzyk*
  rpn.weak: ryzyko, krytyczność
  other: uwagi, komentarz*, koszt*, zmiana współczynnik* ryzyk*
  revised: po, nowe, nowa, nowy, wynik*
  filler: potencjaln*, możliw*, opis, ocena, i

# Chinese terms match anywhere within a run of characters.
zh:
  id: 序号, 序號, 编号, 編號, 项次, 項次
  item: 项目, 項目, 部件, 零件, 组件, 組件, 元件, 工序, 过程步骤, 過程步驟, 子系统, 子系統, 设备, 設備, 模块, 模組, 关注要素, 过程项, 工站
  item.weak: 过程, 過程, 系统, 系統, 产品, 產品, 制程, 製程, 步骤, 步驟, 名称, 名稱
  function: 功能
  requirement: 要求, 需求
  mode: 失效模式, 故障模式, 缺陷模式, 不良模式, 失效形式, 失效类型, 故障类型
  mode.weak: 失效, 故障, 缺陷, 风险, 風險, 问题, 問題
  effect: 后果, 後果, 影响, 影響, 效应, 效應
  local-effect: 局部影响, 局部影響
  next-effect: 高一层次影响, 上一级影响
  cause: 原因, 起因, 成因
  mechanism: 机理, 機理, 机制, 機制
  element: 工作要素
  control: 控制, 管制, 现行措施, 現行措施
  prevention: 预防, 預防
  detection-control: 探测, 探測, 侦测, 偵測, 检测, 檢測
  compensation: 补偿措施, 補償措施
  action: 措施, 建议, 建議, 对策, 對策, 改进, 改進, 改善
  owner: 责任, 責任, 负责, 負責
  due: 目标完成日期, 目標完成日期, 期限, 计划完成
  status: 状态, 狀態
  taken: 采取的措施, 採取的措施, 已采取, 已採取, 采取措施, 採行措施
  completed: 完成日期
  severity: 严重, 嚴重, 严酷, 嚴酷
  occurrence: 频度, 頻度, 发生, 發生, 频率, 頻率, 频次, 概率, 機率
  detection: 探测, 探測, 侦测, 偵測, 检测, 檢測, 检出, 檢出, 难检, 難檢
  rpn: 风险顺序数, 風險順序數, 风险优先, 風險優先, 风险系数, 風險係數
  rpn.weak: 风险, 風險
  priority: 措施优先级, 措施優先級, 行动优先级
  other: 备注, 備註, 失效率, 故障率, 级别, 級別, 分类, 分類, 失效分析, 风险分析, 失效模式及后果分析, 失效模式及影响分析, 失效模式与影响分析
  revised: 措施结果, 措施結果, 改进后, 改進後, 改善后, 改善後, 措施后, 措施後, 优化, 優化, 结果, 結果, 新
  filler: 潜在, 潛在, 的, 现行, 現行, 度, 数, 數
