difficulty: easy
hints:
  - "What does the result for one build tell you about the builds before it, or those after it?"
  - "Binary search: test the middle of the range that must hold the first bad build, and keep the half that still does. Thirty halvings are just enough, so spend no test on build n."
