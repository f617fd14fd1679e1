// Changes to a method that touch several of its parts at once.

import { type Axis, type Matrix, type Method, type Scale, stepsOf, valueOf } from '../study/method';
import { asList, newId } from '../study/values';

function clamp(value: number, { min, max }: Scale): number {
  return Math.max(min, Math.min(value, max));
}

/** Whether the heading of a row or a column of the matrix stands for a value. */
function covers(scale: Scale, heading: unknown, value: number): boolean {
  return asList(heading).some((rating) => valueOf(scale, rating) === value);
}

/** A matrix with a cell for each pair of steps. Each takes the class of the nearest old one, or else a class by its place. */
export function matrixFor(scales: Method['scales'], old: Method, classes: Matrix['classes']): Matrix {
  const [severities, occurrences] = [stepsOf(scales.severity), stepsOf(scales.occurrence)];
  const hasDetection = !!scales.detection && !!old.matrix?.rows.some((row) => row.detection);
  const isFor = (axis: Axis, heading: unknown, value: number) =>
    !!old.scales[axis] && covers(old.scales[axis], heading, clamp(value, old.scales[axis]));
  const rows = occurrences.flatMap(({ value: occurrence }, down) =>
    (hasDetection ? stepsOf(scales.detection) : [undefined]).map((detection) => {
      const row = old.matrix?.rows.findLast(
        (row) =>
          isFor('occurrence', row.occurrence, occurrence) &&
          (!detection || isFor('detection', row.detection, detection.value)),
      );
      const cells = severities.map(({ value }, across) => {
        const place = (down / occurrences.length + across / severities.length) / 2;
        return (
          row?.cells[old.matrix!.severity.findIndex((heading) => isFor('severity', heading, value))] ??
          classes[Math.floor(place * classes.length)]!.id
        );
      });
      return { occurrence, detection: detection?.value, cells, uid: newId() };
    }),
  );
  return { classes, severity: severities.map(({ value }) => value), rows: rows.reverse() };
}

export function withScale(method: Method, axis: Axis, given: Scale | undefined): Method {
  const scale = given && {
    ...given,
    steps: given.steps?.filter(({ value }) => value === clamp(value, given)),
  };
  const scales = { ...method.scales, [axis]: scale };
  const limits = { ...method['needs-action'] };
  if (scale && axis === 'severity' && typeof limits['severity-from'] === 'number')
    limits['severity-from'] = clamp(limits['severity-from'], scale);
  return {
    ...method,
    scales,
    'needs-action': limits,
    matrix: method.matrix && matrixFor(scales, method, method.matrix.classes),
  };
}
