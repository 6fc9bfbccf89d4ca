let calls = 0;

function shoots(week: number): number {
  calls++;
  if (week < 2) return week;
  return shoots(week - 1) + shoots(week - 2);
}

for (const week of [5, 10, 15, 20, 25]) {
  calls = 0;
  const answer = shoots(week);
  console.log(`week ${week}: ${answer} shoots, ${calls} calls`);
}
