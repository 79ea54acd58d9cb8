difficulty: easy
hints:
  - "What is the lowest balance if every payment comes in, and after how many payments is it first reached?"
  - "Keep a running balance, with a lowest of 0 after 0 payments to start from. Replace the two only when the balance is strictly lower, so that the first of equal lows stays."
limits: { timeMs: 1000 }
