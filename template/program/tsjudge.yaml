limits: { timeMs: 1000 }
