appendix: 2
id: wheel-profile
title: 车轮轮缘踏面样板
text: 样板逐级比较传递。上一级样板有新制的和使用中两个结果时，下一级取使用中的结果。
unit: mm
sections:
  - id: profile-grade-0
    title: 0 级车轮轮缘踏面样板
    components:
      - {source: 0 级样板误差, limit: Δ_0级, constants: {Δ_0级: 0.02 mm}, printed: 0.02 mm}
    printed: {U: 0.02 mm}

  - id: profile-grade-1
    title: 一级车轮轮缘踏面样板
    points:
      - {label: 新制的, constants: {Δ_间隙: 0.02 mm}, printed: {U: 0.03 mm}}
      - {label: 使用中, constants: {Δ_间隙: 0.03 mm}, printed: {U: 0.04 mm}}
    components:
      - {source: 0 级样板误差, from: profile-grade-0, printed: 0.02 mm}
      - {source: 一级样板与 0 级样板的间隙, limit: Δ_间隙, printed: [0.02 mm, 0.03 mm]}

  - id: profile-grade-2
    title: 二级车轮轮缘踏面样板
    points:
      - {label: 新制的, constants: {Δ_间隙: 0.04 mm}, printed: {U: 0.06 mm}}
      - {label: 使用中, constants: {Δ_间隙: 0.06 mm}, printed: {U: 0.07 mm}}
    components:
      - {source: 一级样板误差, from: profile-grade-1, point: 使用中, printed: 0.04 mm}
      - {source: 二级样板与一级样板的间隙, limit: Δ_间隙, printed: [0.04 mm, 0.06 mm]}

  - id: profile-working
    title: 车轮轮缘踏面检查样板
    points:
      - {label: 新制的, constants: {Δ_间隙: 0.1 mm}, printed: {U: 0.12 mm}}
      - {label: 使用中, constants: {Δ_间隙: 0.2 mm}, printed: {U: 0.21 mm}}
    components:
      - {source: 二级样板误差, from: profile-grade-2, point: 使用中, printed: 0.07 mm}
      - {source: 检查样板与二级样板的间隙, limit: Δ_间隙, printed: [0.1 mm, 0.2 mm]}

  - id: flangeless-master
    title: 机车无轮缘车轮踏面校对样板
    components:
      - {source: 校对样板误差, limit: Δ_校对, constants: {Δ_校对: 0.02 mm}, printed: 0.02 mm}
    printed: {U: 0.02 mm}

  - id: flangeless-working
    title: 机车无轮缘车轮踏面检查样板
    points:
      - {label: 新制的, constants: {Δ_间隙: 0.1 mm}, printed: {U: 0.1 mm}}
      - {label: 使用中, constants: {Δ_间隙: 0.2 mm}, printed: {U: 0.2 mm}}
    components:
      - {source: 校对样板误差, from: flangeless-master, printed: 0.02 mm}
      - {source: 检查样板与校对样板的间隙, limit: Δ_间隙, printed: [0.1 mm, 0.2 mm]}

  - id: lm-master
    title: LM 型车轮踏面校验样板
    components:
      - {source: 校验样板误差, limit: Δ_校验, constants: {Δ_校验: 0.02 mm}, printed: 0.02 mm}
    printed: {U: 0.02 mm}

  - id: lm-working
    title: LM 型车轮踏面检查样板
    points:
      - {label: 新制的, constants: {Δ_间隙: 0.1 mm}, printed: {U: 0.1 mm}}
      - {label: 使用中, constants: {Δ_间隙: 0.2 mm}, printed: {U: 0.2 mm}}
    components:
      - {source: 校验样板误差, from: lm-master, printed: 0.02 mm}
      - {source: 检查样板与校验样板的间隙, limit: Δ_间隙, printed: [0.1 mm, 0.2 mm]}
