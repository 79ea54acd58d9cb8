problem_format_version: 2025-09
name: First bad build
uuid: 0a9c47de-81f2-4c6b-b3a0-5e2d9f6c1b74
type: interactive
limits:
  time_limit: 1
  memory: 256
