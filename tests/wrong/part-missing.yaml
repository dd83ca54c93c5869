sections:
  - include: _gone.yaml
