problem_format_version: 2025-09
name: Equal teams
uuid: 6f1d0c52-3b7e-4a38-9d55-0c8e7a41b2f9
limits:
  time_limit: 1
  memory: 256
