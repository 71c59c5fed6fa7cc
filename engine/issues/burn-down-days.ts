import { addDays, type Day, toOrdinal } from '../calendar/days.js';

/** By how much the open issues and their minutes changed on a day. */
export interface Step {
  day: Day;
  issues: number;
  minutes: number;
}

interface Frame {
  from: Day;
  to: Day;
  today: Day;
  /** The task's last day, when nothing should be left. */
  end: Day;
  isWorking(day: Day): boolean;
}

/**
 * What was left at the end of each day, beside the ideal: an even fall over working days, from the
 * first day on which anything was open. `steps` are in the order of their days.
 */
export function burnDownDays(steps: Step[], { from, to, today, end, isWorking }: Frame) {
  const left = { issues: 0, minutes: 0 };
  let next = 0;
  const days = Array.from({ length: toOrdinal(to) - toOrdinal(from) + 1 }, (_, at) => {
    const day = addDays(from, at);
    for (let step; (step = steps[next]) && step.day <= day; next++) {
      left.issues += step.issues;
      left.minutes += step.minutes;
    }
    return { day, ...left };
  });
  const start = days.find(({ issues }) => issues);
  let workingDays = 0;
  for (let day = start?.day ?? end; day < end;) workingDays += +isWorking((day = addDays(day, 1)));
  let passed = 0;
  return days.map(({ day, issues, minutes }) => {
    const hasIdeal = !!start && workingDays > 0 && day >= start.day;
    if (hasIdeal && day > start.day && isWorking(day)) passed++;
    const share = Math.max(0, 1 - passed / workingDays);
    return {
      day,
      openIssues: day > today ? null : issues,
      remainingMinutes: day > today ? null : minutes,
      idealIssues: hasIdeal ? Math.round(start.issues * share * 10) / 10 : null,
      idealMinutes: hasIdeal ? Math.round(start.minutes * share) : null,
    };
  });
}
