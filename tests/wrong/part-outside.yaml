sections:
  - include: ../../../_part.yaml
