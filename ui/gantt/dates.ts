/** The Gantt works in local time, so a day is local midnight there. */
export function toDate(day: string, plusDays = 0): Date {
  return new Date(
    Number(day.slice(0, 4)),
    Number(day.slice(5, 7)) - 1,
    Number(day.slice(8)) + plusDays,
  );
}

/** The day whose midnight is nearest, which a drag across a change of the clocks needs. */
export function toDay(date: Date, plusDays = 0): string {
  const rounding = date.getHours() >= 12 ? 1 : 0;
  const time = Date.UTC(date.getFullYear(), date.getMonth(), date.getDate() + rounding + plusDays);
  return new Date(time).toISOString().slice(0, 10);
}
