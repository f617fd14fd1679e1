// Made from the declarations in fmea-model by scripts/generate.

import type { DeclaredKind } from './fields';

export type StudyFields = {
  'fmea'?: string | number;
  'title'?: string;
  'uid'?: string;
  'plan'?: PlanFields;
  'ratings'?: 'first' | 'current';
  'columns'?: Array<string>;
  'rules-off'?: Record<string, string>;
  'safety-functions'?: Array<SafetyFunctionFields>;
  'method'?: unknown;
  'budgets'?: Array<BudgetFields>;
};

export type ModeFields = {
  'mode'?: string;
  'id'?: string;
  'compensation'?: string;
  'symptom'?: string;
  'reliability'?: ReliabilityFields;
  'safety'?: Array<SafetyEffectFields>;
  'gate'?: string;
  'common-cause'?: string | number;
  'maintenance'?: MaintenanceFields;
  'software'?: SoftwareFields;
  'human-error'?: HumanErrorFields;
  'waive'?: Record<string, string>;
};

export type FunctionFields = {
  'function'?: string;
  'requirement'?: string;
  'waive'?: Record<string, string>;
};

export type ItemFields = {
  'item'?: string;
  'id'?: string;
  'kind'?: 'system' | 'assembly' | 'part' | 'process' | 'subprocess' | 'operation' | 'step' | 'program' | 'module' | 'routine' | 'person' | 'interface' | 'worksheet';
  'description'?: string;
  'part-type'?: string;
  'reliability'?: ReliabilityFields;
  'budgets'?: Array<BudgetFields>;
  'waive'?: Record<string, string>;
};

export type EffectFields = {
  'effect'?: string;
  'id'?: string;
  'local'?: string;
  'next'?: string;
  'function'?: string;
  'scenario'?: string;
  'severity'?: string | number;
  'harm'?: HarmFields;
  'loss'?: string | number;
  'review'?: boolean;
  'waive'?: Record<string, string>;
  'ref'?: string;
};

export type CauseFields = {
  'cause'?: string;
  'mechanism'?: string;
  'element'?: string;
  'element-function'?: string;
  'human-error'?: HumanErrorFields;
  'ref'?: string;
  'leads-to'?: string | string[];
  'id'?: string;
  'severity-rule'?: 'worst' | 'row';
  'prevented-by'?: string;
  'occurrence'?: string | number;
  'probability'?: string | number;
  'reliability'?: ReliabilityFields;
  'detected-by'?: string;
  'detection'?: string | number;
  'undetected'?: string | number;
  'stated-rpn'?: string | number;
  'stated-priority'?: 'L' | 'M' | 'H';
  'stated-criticality'?: string | number;
  'review'?: boolean;
  'no-action'?: string;
  'waive'?: Record<string, string>;
  'own'?: Record<string, string>;
};

export type ActionFields = {
  'action'?: string;
  'kind'?: 'remove' | 'prevent' | 'instruct' | 'manage' | 'soften' | 'warn' | 'detect';
  'owner'?: string;
  'due'?: string;
  'cost'?: string | number;
  'status'?: 'open' | 'in-progress' | 'done' | 'dropped';
  'taken'?: string;
  'completed'?: string;
  'evidence'?: string;
  'severity'?: string | number;
  'occurrence'?: string | number;
  'detection'?: string | number;
  'probability'?: string | number;
  'undetected'?: string | number;
  'stated-rpn'?: string | number;
  'stated-priority'?: 'L' | 'M' | 'H';
};

export type PlanFields = {
  'kind'?: 'design' | 'process' | 'design-and-process' | 'system' | 'software' | 'maintenance' | 'nonconforming-batch';
  'object'?: string;
  'number'?: string;
  'revision'?: string;
  'date'?: string;
  'product'?: string;
  'maker'?: string;
  'department'?: string;
  'author'?: string;
  'responsible'?: string;
  'leader'?: string;
  'approver'?: string;
  'team'?: Array<MemberFields>;
  'purpose'?: string;
  'scope'?: string;
  'boundaries'?: string;
  'exclusions'?: string;
  'period'?: string;
  'lifetime'?: string | number;
  'scenarios'?: Array<ScenarioFields>;
  'assumptions'?: Array<string>;
  'sources'?: Array<SourceFields>;
  'limitations'?: string;
  'planned'?: DatesFields;
  'actual'?: DatesFields;
  'currency'?: string;
  'fields'?: Record<string, string>;
  'notes'?: Array<string>;
};

export type SafetyFunctionFields = {
  'function'?: string;
  'type'?: 'A' | 'B';
  'fault-tolerance'?: string | number;
  'sil'?: string | number;
  'asil'?: 'A' | 'B' | 'C' | 'D';
  'uid'?: string;
};

export type BudgetFields = {
  'severity'?: string | number;
  'probability'?: string | number;
  'unavailability'?: string | number;
  'uid'?: string;
};

export type ReliabilityFields = {
  'rate'?: string | number;
  'mtbf'?: string | number;
  'weibull'?: WeibullFields;
  'probability'?: string | number;
  'source'?: string;
  'quantity'?: string | number;
  'share'?: string | number;
  'effect-probability'?: string | number;
  'time'?: string | number;
  'mttr'?: string | number;
};

export type SafetyEffectFields = {
  'function'?: string;
  'class'?: 'safe' | 'dangerous' | 'no-effect';
  'violates'?: 'alone' | 'with-second-fault' | 'both' | 'never' | 'unrelated';
  'safe-share'?: string | number;
  'mechanism'?: string;
  'coverage'?: string | number;
  'latent-mechanism'?: string;
  'latent-coverage'?: string | number;
  'uid'?: string;
};

export type MaintenanceFields = {
  'hidden'?: boolean;
  'task'?: string;
  'interval'?: string;
};

export type SoftwareFields = {
  'closure'?: string;
  'remaining-unavailability'?: string;
};

export type HumanErrorFields = {
  'user-group'?: string;
  'phase'?: string;
  'psychological-cause'?: string;
};

export type HarmFields = {
  'people'?: string | number;
  'equipment'?: string | number;
};

export type MemberFields = {
  'name'?: string;
  'role'?: string;
  'skills'?: Array<'design' | 'manufacture' | 'inspection' | 'service' | 'testing' | 'field-behaviour' | 'process-analysis' | 'defect-analysis'>;
  'uid'?: string;
};

export type ScenarioFields = {
  'name'?: string;
  'description'?: string;
  'uid'?: string;
};

export type SourceFields = {
  'name'?: string;
  'revision'?: string;
  'uid'?: string;
};

export type DatesFields = {
  'start'?: string;
  'end'?: string;
};

export type WeibullFields = {
  'scale'?: string | number;
  'shape'?: string | number;
  'age'?: string | number;
};

export type FieldsByKind = {
  'study': StudyFields;
  'mode': ModeFields;
  'function': FunctionFields;
  'item': ItemFields;
  'effect': EffectFields;
  'cause': CauseFields;
  'action': ActionFields;
};

export const DECLARED: Record<keyof FieldsByKind, DeclaredKind> = {
  'study': { label: 'field-study', nameKey: 'title', holders: [], fields: [
    { key: 'fmea', label: 'field-format-version', shape: 'number', width: 20, isRequired: true },
    { key: 'title', label: 'field-title', shape: 'text', width: 20 },
    { key: 'uid', label: 'field-uid', shape: 'uid', width: 20 },
    { key: 'plan', label: 'field-plan', shape: 'group', width: 20, fields: [
      { key: 'kind', label: 'plan-kind', shape: 'choice', width: 20, choices: { 'design': 'study-kind-design', 'process': 'study-kind-process', 'design-and-process': 'study-kind-design-and-process', 'system': 'study-kind-system', 'software': 'study-kind-software', 'maintenance': 'study-kind-maintenance', 'nonconforming-batch': 'study-kind-nonconforming-batch' } },
      { key: 'object', label: 'plan-object', shape: 'text', width: 20 },
      { key: 'number', label: 'plan-number', shape: 'text', width: 20 },
      { key: 'revision', label: 'plan-revision', shape: 'text', width: 20 },
      { key: 'date', label: 'plan-date', shape: 'text', width: 20 },
      { key: 'product', label: 'plan-product', shape: 'text', width: 20 },
      { key: 'maker', label: 'plan-maker', shape: 'text', width: 20 },
      { key: 'department', label: 'plan-department', shape: 'text', width: 20 },
      { key: 'author', label: 'plan-author', shape: 'text', width: 20 },
      { key: 'responsible', label: 'plan-responsible', shape: 'text', width: 20 },
      { key: 'leader', label: 'plan-leader', shape: 'text', width: 20 },
      { key: 'approver', label: 'plan-approver', shape: 'text', width: 20 },
      { key: 'team', label: 'plan-team', shape: 'group', width: 20, isList: true, fields: [
        { key: 'name', label: 'field-member-name', shape: 'text', width: 20 },
        { key: 'role', label: 'field-role', shape: 'text', width: 20 },
        { key: 'skills', label: 'field-skills', shape: 'choice', width: 20, isList: true, choices: { 'design': 'skill-design', 'manufacture': 'skill-manufacture', 'inspection': 'skill-inspection', 'service': 'skill-service', 'testing': 'skill-testing', 'field-behaviour': 'skill-field-behaviour', 'process-analysis': 'skill-process-analysis', 'defect-analysis': 'skill-defect-analysis' } },
        { key: 'uid', label: 'field-uid', shape: 'uid', width: 20 },
      ] },
      { key: 'purpose', label: 'plan-purpose', shape: 'text', width: 20 },
      { key: 'scope', label: 'plan-scope', shape: 'text', width: 20 },
      { key: 'boundaries', label: 'plan-boundaries', shape: 'text', width: 20 },
      { key: 'exclusions', label: 'plan-exclusions', shape: 'text', width: 20 },
      { key: 'period', label: 'plan-period', shape: 'text', width: 20 },
      { key: 'lifetime', label: 'plan-lifetime', shape: 'quantity', width: 20 },
      { key: 'scenarios', label: 'plan-scenarios', shape: 'group', width: 20, isList: true, fields: [
        { key: 'name', label: 'field-name', shape: 'text', width: 20 },
        { key: 'description', label: 'field-description', shape: 'text', width: 20 },
        { key: 'uid', label: 'field-uid', shape: 'uid', width: 20 },
      ] },
      { key: 'assumptions', label: 'plan-assumptions', shape: 'text', width: 20, isList: true },
      { key: 'sources', label: 'plan-sources', shape: 'group', width: 20, isList: true, fields: [
        { key: 'name', label: 'field-name', shape: 'text', width: 20 },
        { key: 'revision', label: 'field-revision', shape: 'text', width: 20 },
        { key: 'uid', label: 'field-uid', shape: 'uid', width: 20 },
      ] },
      { key: 'limitations', label: 'plan-limitations', shape: 'text', width: 20 },
      { key: 'planned', label: 'plan-planned', shape: 'group', width: 20, isQualified: true, fields: [
        { key: 'start', label: 'field-start', shape: 'text', width: 20 },
        { key: 'end', label: 'field-end', shape: 'text', width: 20 },
      ] },
      { key: 'actual', label: 'plan-actual', shape: 'group', width: 20, isQualified: true, fields: [
        { key: 'start', label: 'field-start', shape: 'text', width: 20 },
        { key: 'end', label: 'field-end', shape: 'text', width: 20 },
      ] },
      { key: 'currency', label: 'plan-currency', shape: 'text', width: 20 },
      { key: 'fields', label: 'plan-fields', shape: 'pairs', width: 20 },
      { key: 'notes', label: 'plan-notes', shape: 'text', width: 20, isList: true },
    ] },
    { key: 'ratings', label: 'field-ratings', shape: 'choice', width: 20, choices: { 'first': 'ratings-first', 'current': 'ratings-current' }, default: 'current' },
    { key: 'columns', label: 'field-columns', shape: 'text', width: 20, isList: true },
    { key: 'rules-off', label: 'field-rules-off', shape: 'pairs', width: 20 },
    { key: 'safety-functions', label: 'field-safety-functions', shape: 'group', width: 20, isList: true, fields: [
      { key: 'function', label: 'field-safety-function', shape: 'text', width: 20 },
      { key: 'type', label: 'field-element-type', shape: 'choice', width: 20, choices: { 'A': null, 'B': null } },
      { key: 'fault-tolerance', label: 'field-fault-tolerance', shape: 'whole-number', width: 20 },
      { key: 'sil', label: 'field-sil', shape: 'whole-number', width: 20 },
      { key: 'asil', label: 'field-asil', shape: 'choice', width: 20, choices: { 'A': null, 'B': null, 'C': null, 'D': null } },
      { key: 'uid', label: 'field-uid', shape: 'uid', width: 20 },
    ] },
    { key: 'method', label: 'field-method', shape: 'method', width: 20, isRequired: true },
    { key: 'budgets', label: 'field-budgets', shape: 'group', width: 20, isList: true, fields: [
      { key: 'severity', label: 'field-severity', shape: 'rating', width: 20, isRequired: true },
      { key: 'probability', label: 'field-probability', shape: 'number', width: 10 },
      { key: 'unavailability', label: 'field-unavailability', shape: 'number', width: 10 },
      { key: 'uid', label: 'field-uid', shape: 'uid', width: 20 },
    ] },
  ] },
  'mode': { label: 'field-mode', nameKey: 'mode', holders: ['study', 'item', 'function'], fields: [
    { key: 'mode', label: 'field-mode', shape: 'text', width: 28, column: 'mode' },
    { key: 'id', label: 'field-mode-id', shape: 'text', width: 10, column: 'mode-id' },
    { key: 'compensation', label: 'field-compensation', shape: 'text', width: 24, column: 'compensation' },
    { key: 'symptom', label: 'field-symptom', shape: 'text', width: 20, column: 'symptom' },
    { key: 'reliability', label: 'field-mode-reliability', shape: 'group', width: 20, isQualified: true, fields: [
      { key: 'rate', label: 'field-rate', shape: 'quantity', width: 14, column: 'mode-reliability-rate' },
      { key: 'mtbf', label: 'field-mtbf', shape: 'quantity', width: 14, column: 'mode-reliability-mtbf' },
      { key: 'weibull', label: 'field-weibull', shape: 'group', width: 20, fields: [
        { key: 'scale', label: 'field-weibull-scale', shape: 'quantity', width: 14, column: 'mode-reliability-weibull-scale', isRequired: true },
        { key: 'shape', label: 'field-weibull-shape', shape: 'quantity', width: 14, column: 'mode-reliability-weibull-shape', isRequired: true },
        { key: 'age', label: 'field-age', shape: 'quantity', width: 14, column: 'mode-reliability-age' },
      ] },
      { key: 'probability', label: 'field-probability', shape: 'quantity', width: 14, column: 'mode-reliability-probability' },
      { key: 'source', label: 'field-source', shape: 'text', width: 20, column: 'mode-reliability-source' },
      { key: 'quantity', label: 'field-quantity', shape: 'quantity', width: 14, column: 'mode-reliability-quantity' },
      { key: 'share', label: 'field-share', shape: 'quantity', width: 14, column: 'mode-reliability-share' },
      { key: 'effect-probability', label: 'field-effect-probability', shape: 'quantity', width: 14, column: 'mode-reliability-effect-probability' },
      { key: 'time', label: 'field-time', shape: 'quantity', width: 14, column: 'mode-reliability-time' },
      { key: 'mttr', label: 'field-mttr', shape: 'quantity', width: 14, column: 'mode-reliability-mttr' },
    ] },
    { key: 'safety', label: 'field-safety', shape: 'group', width: 20, column: 'safety', isList: true, fields: [
      { key: 'function', label: 'field-safety-function', shape: 'text', width: 20 },
      { key: 'class', label: 'field-failure-class', shape: 'choice', width: 20, choices: { 'safe': 'class-safe', 'dangerous': 'class-dangerous', 'no-effect': 'class-no-effect' } },
      { key: 'violates', label: 'field-violation', shape: 'choice', width: 20, choices: { 'alone': 'violation-alone', 'with-second-fault': 'violation-with-second-fault', 'both': 'violation-both', 'never': 'violation-never', 'unrelated': 'violation-unrelated' } },
      { key: 'safe-share', label: 'field-safe-share', shape: 'quantity', width: 20 },
      { key: 'mechanism', label: 'field-safety-mechanism', shape: 'text', width: 20 },
      { key: 'coverage', label: 'field-coverage', shape: 'quantity', width: 20 },
      { key: 'latent-mechanism', label: 'field-latent-mechanism', shape: 'text', width: 20 },
      { key: 'latent-coverage', label: 'field-latent-coverage', shape: 'quantity', width: 20 },
      { key: 'uid', label: 'field-uid', shape: 'uid', width: 20 },
    ] },
    { key: 'gate', label: 'field-gate', shape: 'text', width: 10, column: 'gate' },
    { key: 'common-cause', label: 'field-common-cause', shape: 'number', width: 10, column: 'common-cause' },
    { key: 'maintenance', label: 'field-maintenance', shape: 'group', width: 20, fields: [
      { key: 'hidden', label: 'field-hidden', shape: 'flag', width: 10, column: 'hidden' },
      { key: 'task', label: 'field-task', shape: 'text', width: 24, column: 'task' },
      { key: 'interval', label: 'field-interval', shape: 'text', width: 10, column: 'interval' },
    ] },
    { key: 'software', label: 'field-software', shape: 'group', width: 20, fields: [
      { key: 'closure', label: 'field-closure', shape: 'text', width: 20, column: 'closure' },
      { key: 'remaining-unavailability', label: 'field-remaining-unavailability', shape: 'text', width: 20, column: 'remaining-unavailability' },
    ] },
    { key: 'human-error', label: 'field-mode-human-error', shape: 'group', width: 20, isQualified: true, fields: [
      { key: 'user-group', label: 'field-user-group', shape: 'text', width: 20, column: 'mode-human-error-user-group' },
      { key: 'phase', label: 'field-attention-phase', shape: 'text', width: 20, column: 'mode-human-error-attention-phase' },
      { key: 'psychological-cause', label: 'field-psychological-cause', shape: 'text', width: 20, column: 'mode-human-error-psychological-cause' },
    ] },
    { key: 'waive', label: 'field-mode-waive', shape: 'pairs', width: 20, column: 'mode-waive' },
  ] },
  'function': { label: 'field-function', nameKey: 'function', holders: ['study', 'item'], fields: [
    { key: 'function', label: 'field-function', shape: 'text', width: 24, column: 'function' },
    { key: 'requirement', label: 'field-requirement', shape: 'text', width: 20, column: 'requirement' },
    { key: 'waive', label: 'field-function-waive', shape: 'pairs', width: 20, column: 'function-waive' },
  ] },
  'item': { label: 'field-item', nameKey: 'item', holders: ['study', 'item'], fields: [
    { key: 'item', label: 'field-item', shape: 'text', width: 22, column: 'item' },
    { key: 'id', label: 'field-item-id', shape: 'text', width: 10, column: 'item-id' },
    { key: 'kind', label: 'field-level', shape: 'choice', width: 14, column: 'level', choices: { 'system': 'item-kind-system', 'assembly': 'item-kind-assembly', 'part': 'item-kind-part', 'process': 'item-kind-process', 'subprocess': 'item-kind-subprocess', 'operation': 'item-kind-operation', 'step': 'item-kind-step', 'program': 'item-kind-program', 'module': 'item-kind-module', 'routine': 'item-kind-routine', 'person': 'item-kind-person', 'interface': 'item-kind-interface', 'worksheet': 'item-kind-worksheet' } },
    { key: 'description', label: 'field-description', shape: 'text', width: 20, column: 'description' },
    { key: 'part-type', label: 'field-part-type', shape: 'text', width: 20, column: 'part-type' },
    { key: 'reliability', label: 'field-item-reliability', shape: 'group', width: 20, isQualified: true, fields: [
      { key: 'rate', label: 'field-rate', shape: 'quantity', width: 14, column: 'item-reliability-rate' },
      { key: 'mtbf', label: 'field-mtbf', shape: 'quantity', width: 14, column: 'item-reliability-mtbf' },
      { key: 'weibull', label: 'field-weibull', shape: 'group', width: 20, fields: [
        { key: 'scale', label: 'field-weibull-scale', shape: 'quantity', width: 14, column: 'item-reliability-weibull-scale', isRequired: true },
        { key: 'shape', label: 'field-weibull-shape', shape: 'quantity', width: 14, column: 'item-reliability-weibull-shape', isRequired: true },
        { key: 'age', label: 'field-age', shape: 'quantity', width: 14, column: 'item-reliability-age' },
      ] },
      { key: 'probability', label: 'field-probability', shape: 'quantity', width: 14, column: 'item-reliability-probability' },
      { key: 'source', label: 'field-source', shape: 'text', width: 20, column: 'item-reliability-source' },
      { key: 'quantity', label: 'field-quantity', shape: 'quantity', width: 14, column: 'item-reliability-quantity' },
      { key: 'share', label: 'field-share', shape: 'quantity', width: 14, column: 'item-reliability-share' },
      { key: 'effect-probability', label: 'field-effect-probability', shape: 'quantity', width: 14, column: 'item-reliability-effect-probability' },
      { key: 'time', label: 'field-time', shape: 'quantity', width: 14, column: 'item-reliability-time' },
      { key: 'mttr', label: 'field-mttr', shape: 'quantity', width: 14, column: 'item-reliability-mttr' },
    ] },
    { key: 'budgets', label: 'field-budgets', shape: 'group', width: 20, column: 'budgets', isList: true, fields: [
      { key: 'severity', label: 'field-severity', shape: 'rating', width: 20, isRequired: true },
      { key: 'probability', label: 'field-probability', shape: 'number', width: 10 },
      { key: 'unavailability', label: 'field-unavailability', shape: 'number', width: 10 },
      { key: 'uid', label: 'field-uid', shape: 'uid', width: 20 },
    ] },
    { key: 'waive', label: 'field-item-waive', shape: 'pairs', width: 20, column: 'item-waive' },
  ] },
  'effect': { label: 'field-effect', nameKey: 'effect', holders: ['mode'], fields: [
    { key: 'effect', label: 'field-effect', shape: 'text', width: 30, column: 'effect', isShared: true },
    { key: 'id', label: 'field-effect-id', shape: 'text', width: 10, column: 'effect-id', isShared: true },
    { key: 'local', label: 'field-local-effect', shape: 'text', width: 26, column: 'local-effect', isShared: true },
    { key: 'next', label: 'field-next-effect', shape: 'text', width: 26, column: 'next-effect', isShared: true },
    { key: 'function', label: 'field-higher-function', shape: 'text', width: 26, column: 'higher-function', isShared: true },
    { key: 'scenario', label: 'field-scenario', shape: 'text', width: 14, column: 'scenario', isShared: true },
    { key: 'severity', label: 'field-severity', shape: 'rating', width: 20, column: 'severity', isShared: true },
    { key: 'harm', label: 'field-harm', shape: 'group', width: 20, isShared: true, fields: [
      { key: 'people', label: 'field-harm-to-people', shape: 'number', width: 10, column: 'harm-to-people', isRequired: true },
      { key: 'equipment', label: 'field-harm-to-equipment', shape: 'number', width: 10, column: 'harm-to-equipment', isRequired: true },
    ] },
    { key: 'loss', label: 'field-loss', shape: 'number', width: 10, column: 'loss', isShared: true },
    { key: 'review', label: 'field-effect-review', shape: 'flag', width: 10, column: 'effect-review', isShared: true },
    { key: 'waive', label: 'field-effect-waive', shape: 'pairs', width: 20, column: 'effect-waive', isShared: true },
    { key: 'ref', label: 'field-ref', shape: 'text', width: 20, refersTo: ['effect', 'mode'] },
  ] },
  'cause': { label: 'field-cause', nameKey: 'cause', holders: ['mode'], fields: [
    { key: 'cause', label: 'field-cause', shape: 'text', width: 30, column: 'cause', isShared: true },
    { key: 'mechanism', label: 'field-mechanism', shape: 'text', width: 18, column: 'mechanism', isShared: true },
    { key: 'element', label: 'field-element', shape: 'text', width: 18, column: 'element', isShared: true },
    { key: 'element-function', label: 'field-element-function', shape: 'text', width: 18, column: 'element-function', isShared: true },
    { key: 'human-error', label: 'field-human-error', shape: 'group', width: 20, isShared: true, fields: [
      { key: 'user-group', label: 'field-user-group', shape: 'text', width: 20, column: 'user-group' },
      { key: 'phase', label: 'field-attention-phase', shape: 'text', width: 20, column: 'attention-phase' },
      { key: 'psychological-cause', label: 'field-psychological-cause', shape: 'text', width: 20, column: 'psychological-cause' },
    ] },
    { key: 'ref', label: 'field-ref', shape: 'text', width: 20, refersTo: ['mode', 'cause'] },
    { key: 'leads-to', label: 'field-leads-to', shape: 'names', width: 20, refersTo: ['effect', 'mode'] },
    { key: 'id', label: 'field-id', shape: 'text', width: 6, column: 'id' },
    { key: 'severity-rule', label: 'field-severity-rule', shape: 'choice', width: 20, column: 'severity-rule', choices: { 'worst': 'severity-rule-worst', 'row': 'severity-rule-row' } },
    { key: 'prevented-by', label: 'field-prevention', shape: 'text', width: 24, column: 'prevention' },
    { key: 'occurrence', label: 'field-occurrence', shape: 'rating', width: 20, column: 'occurrence' },
    { key: 'probability', label: 'field-cause-probability', shape: 'number', width: 10, column: 'cause-probability' },
    { key: 'reliability', label: 'field-cause-reliability', shape: 'group', width: 20, isQualified: true, fields: [
      { key: 'rate', label: 'field-rate', shape: 'quantity', width: 14, column: 'cause-reliability-rate' },
      { key: 'mtbf', label: 'field-mtbf', shape: 'quantity', width: 14, column: 'cause-reliability-mtbf' },
      { key: 'weibull', label: 'field-weibull', shape: 'group', width: 20, fields: [
        { key: 'scale', label: 'field-weibull-scale', shape: 'quantity', width: 14, column: 'cause-reliability-weibull-scale', isRequired: true },
        { key: 'shape', label: 'field-weibull-shape', shape: 'quantity', width: 14, column: 'cause-reliability-weibull-shape', isRequired: true },
        { key: 'age', label: 'field-age', shape: 'quantity', width: 14, column: 'cause-reliability-age' },
      ] },
      { key: 'probability', label: 'field-probability', shape: 'quantity', width: 14, column: 'cause-reliability-probability' },
      { key: 'source', label: 'field-source', shape: 'text', width: 20, column: 'cause-reliability-source' },
      { key: 'quantity', label: 'field-quantity', shape: 'quantity', width: 14, column: 'cause-reliability-quantity' },
      { key: 'share', label: 'field-share', shape: 'quantity', width: 14, column: 'cause-reliability-share' },
      { key: 'effect-probability', label: 'field-effect-probability', shape: 'quantity', width: 14, column: 'cause-reliability-effect-probability' },
      { key: 'time', label: 'field-time', shape: 'quantity', width: 14, column: 'cause-reliability-time' },
      { key: 'mttr', label: 'field-mttr', shape: 'quantity', width: 14, column: 'cause-reliability-mttr' },
    ] },
    { key: 'detected-by', label: 'field-detection-control', shape: 'text', width: 24, column: 'detection-control' },
    { key: 'detection', label: 'field-detection', shape: 'rating', width: 20, column: 'detection' },
    { key: 'undetected', label: 'field-undetected', shape: 'number', width: 10, column: 'undetected' },
    { key: 'stated-rpn', label: 'field-stated-rpn', shape: 'number', width: 10, column: 'stated-rpn' },
    { key: 'stated-priority', label: 'field-stated-priority', shape: 'choice', width: 10, column: 'stated-priority', choices: { 'L': null, 'M': null, 'H': null } },
    { key: 'stated-criticality', label: 'field-stated-criticality', shape: 'quantity', width: 10, column: 'stated-criticality' },
    { key: 'review', label: 'field-review', shape: 'flag', width: 10, column: 'review' },
    { key: 'no-action', label: 'field-no-action', shape: 'text', width: 28, column: 'no-action' },
    { key: 'waive', label: 'field-waive', shape: 'pairs', width: 20, column: 'waive' },
    { key: 'own', label: 'field-own', shape: 'pairs', width: 20 },
  ] },
  'action': { label: 'field-action', nameKey: 'action', holders: ['cause'], fields: [
    { key: 'action', label: 'field-action', shape: 'text', width: 34, column: 'action' },
    { key: 'kind', label: 'field-action-kind', shape: 'choice', width: 14, column: 'action-kind', choices: { 'remove': 'action-kind-remove', 'prevent': 'action-kind-prevent', 'instruct': 'action-kind-instruct', 'manage': 'action-kind-manage', 'soften': 'action-kind-soften', 'warn': 'action-kind-warn', 'detect': 'action-kind-detect' } },
    { key: 'owner', label: 'field-owner', shape: 'text', width: 14, column: 'owner' },
    { key: 'due', label: 'field-due', shape: 'text', width: 10, column: 'due' },
    { key: 'cost', label: 'field-cost', shape: 'number', width: 10, column: 'cost' },
    { key: 'status', label: 'field-status', shape: 'choice', width: 10, column: 'status', choices: { 'open': 'status-open', 'in-progress': 'status-in-progress', 'done': 'status-done', 'dropped': 'status-dropped' }, default: 'open' },
    { key: 'taken', label: 'field-taken', shape: 'text', width: 28, column: 'taken' },
    { key: 'completed', label: 'field-completed', shape: 'text', width: 10, column: 'completed' },
    { key: 'evidence', label: 'field-evidence', shape: 'text', width: 20, column: 'evidence' },
    { key: 'severity', label: 'field-new-severity', shape: 'rating', width: 20, column: 'new-severity' },
    { key: 'occurrence', label: 'field-new-occurrence', shape: 'rating', width: 20, column: 'new-occurrence' },
    { key: 'detection', label: 'field-new-detection', shape: 'rating', width: 20, column: 'new-detection' },
    { key: 'probability', label: 'field-new-probability', shape: 'number', width: 10, column: 'new-probability' },
    { key: 'undetected', label: 'field-new-undetected', shape: 'number', width: 10, column: 'new-undetected' },
    { key: 'stated-rpn', label: 'field-new-stated-rpn', shape: 'number', width: 10, column: 'new-stated-rpn' },
    { key: 'stated-priority', label: 'field-new-stated-priority', shape: 'choice', width: 10, column: 'new-stated-priority', choices: { 'L': null, 'M': null, 'H': null } },
  ] },
};
