difficulty: medium
hints:
  - "For which n can the total strength be halved at all? When it can, which players are best for making up a small shortfall?"
  - "If the total is odd, there is no such team. Otherwise go from the strongest player down, and take each who does not bring the team above half of the total."
