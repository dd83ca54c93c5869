# JJG(铁道)162—96 的复算本。条文是重新撰写的，原版印出的数值记在 printed 之下。
format: 1
number: JJG(铁道)162—96
title: 铁路专用计量标准的误差规定
cover:
  series: 部门计量技术规范
  english_title: The Rules of Error for Special Measuring Standards of Railway
  note: 复算示例，非正式文本。编号、日期和发布部门均指原版。
  issued: 1997-03-04
  effective: 1997-11-15
  issuer: 中华人民共和国铁道部
contents: true
combine: limits

sections:
  - chapter: true
    title: 概述
    sections:
      - title: 依据与目的
        text: |
          考核铁路专用计量标准，需要一套统一的误差评定方法，本规范即为此而设。其法规依据是《中华人民共和国计量法》第七、八条和该法实施细则第九、十条，考核程序则遵循《计量标准考核规范》和铁道部的相关要求。
      - title: 主要内容
        text: |
          [@sources]说明误差从何而来；[@analysis]给出由各项误差求得准确度的方法，以及用实验核实这一结果的判据。[@back-gauge]至[@torque]是七类常用器具的算例。
      - title: 适用范围
        text: |
          计量机构不论级别，新建的铁路专用计量标准申请考核时，或已建的标准接受复查时，均可按本规范评定。

  - id: sources
    chapter: true
    title: 铁路专用计量标准的误差来源
    sections:
      - text: |
          装置误差：量值自上一级标准传递而来时已带有误差，本级装置自身又会引入误差，两部分都应计入。
      - text: |
          方法误差：测量原理总有近似之处，标准器难以完全实现这一原理，检定规程给出的操作步骤也不可能尽善，测得值因此偏离被测量。
      - text: |
          环境误差：即使温度、湿度、振动和电磁干扰等都处在检定规程允许的范围内，它们对测得值仍有影响，应予估计。
      - text: |
          人员误差：只计入操作正确时仍然存在的那一部分，如估读和视差。读错、记错一类过失不在分析之列。

  - id: analysis
    chapter: true
    title: 误差分析
    sections:
      - id: classes
        title: 误差的分类与准确度
        text: |
          一项计量标准能否承担量值传递，先要由误差分析算出它的不确定度或准确度，才能作出判断，因此建标时不得省去这一步。分析时把每项误差归入下列三类之一：

          1. 大小和符号都已知且保持不变的系统误差，记作 $\varepsilon_k$；
          2. 随机误差，以其极限值 $\Delta_i$ 表示；
          3. 只知道范围的系统误差，以其误差限 $e_j$ 表示。

          第一类取代数和，后两类合成为总不确定度，准确度由这两部分共同表示：

          $$A = e \pm U$$ {#accuracy}

          式中：
          $A$——计量标准的准确度，也称综合误差；
          $e$——各项已知恒定系统误差的代数和，$e = \sum \varepsilon_k$；
          $U$——总不确定度，按[@combining]求得。
      - id: combining
        title: 总不确定度的合成
        sections:
          - text: |
              各分量互不相关且都能用标准偏差表示时，采用 JJG 1027—91《测量误差及数据处理》的方法：

              $$U = K u = K \sqrt{\sum s_i^2 + \sum u_j^2}$$ {#deviations}

              式中：
              $K$——置信因数；
              $u$——合成不确定度；
              $s_i$——A 类分量，即对测量列作统计得到的标准偏差；
              $u_j$——B 类分量，由统计以外的途径估计。
          - text: |
              不具备使用[@deviations]的条件时，可把[@classes]中后两类误差的界限直接按方和根合成，所得结果对应 99.73 % 的置信概率：

              $$U = \sqrt{\sum \Delta_i^2 + \sum e_j^2}$$ {#limits}

              各附录的算例均用[@limits]，表中两类界限一律记作 $\Delta_i$。
          - id: digits
            text: |
              $U$ 保留几位有效数字，由它的首位数字决定：首位为 1 或 2 的保留两位，首位为 3 至 9 的保留一位。
          - id: rounding
            text: |
              修约时，把要舍去的部分与保留末位的半个单位相比：不足半个单位的舍去，超过的进一；恰为半个单位的，取使末位成为偶数的那个值。
      - id: repeatability
        title: 计量标准的测量重复性
        text: |
          重复性反映测得值的分散程度。试验由同一人员在短时间内完成，其间被测对象、方法和环境均不改变，通常连续读取 10 个测得值，再求实验标准偏差：

          $$s_\mathrm{r} = \sqrt{\frac{\sum_{i=1}^{n} (x_i - \bar{x})^2}{n - 1}}$$ {#bessel}

          式中：
          $n$——测量次数；
          $x_i$——第 $i$ 个测得值；
          $\bar{x}$——全部测得值的算术平均值。

          重复性合格的判据是 $s_\mathrm{r} < U/5$。

          车轮轮缘踏面样板标准装置、车轮检查器检定装置这一类标准，使用中自身状态保持不变，可免做此项试验。
      - id: verification
        title: 计量标准准确度的验证
        text: |
          分析得到的综合误差 $A$ 还要经实验核实。下列三种方式可任选一种，符合相应的判据即为通过；没有一种符合的，分析结果不能采信。
        sections:
          - text: |
              直接检定。被考核的标准送上级计量技术机构检定合格，或由更高等级的标准对它检定。记它的量值为 $a$，高等级标准给出的量值为 $a_0$，判据为

              $$|a - a_0| \le A$$ {#direct}
          - text: |
              与高等级标准比较。选定一个对象，被考核的标准测得 $a$，高等级标准测得 $a_0$，判据同[@direct]。
          - text: |
              与同等级标准比对。选定一个对象，被考核的标准测得 $a$，另一套同等级标准测得 $b$。两者的误差相当，故判据为

              $$|a - b| \le \sqrt{2} A$$ {#peer}
      - title: 结论
        text: |
          下列三项同时成立，计量标准的准确度即达到建标要求：

          1. 综合误差与被检对象的允许误差之比在 1/10 至 1/3 之间；
          2. 按[@repeatability]求得的实验标准偏差不到综合误差的 1/5；
          3. 通过了[@verification]的验证。

  - chapter: true
    title: 复算说明
    text: |
      本章为原版所无。各附录的结果均由原始数据重新算出，并按[@digits]和[@rounding]修约，因此有几处的位数与原版不同，这不算作错误。一张表引用另一张表的不确定度时，取其修约后的值。
    errata: true

  - include: jjg-162-96/_1-back-gauge.yaml
  - include: jjg-162-96/_2-wheel-profile.yaml
  - include: jjg-162-96/_3-track-gauge.yaml
  - include: jjg-162-96/_4-axle-alarm.yaml
  - include: jjg-162-96/_5-flaw-detector.yaml
  - include: jjg-162-96/_6-rail-thermometer.yaml
  - include: jjg-162-96/_7-torque-wrench.yaml
