<Objs Version="1.1.0.1" xmlns="http://schemas.microsoft.com/powershell/2004/04">
  <Obj RefId="0">
    <TN RefId="0">
      <T>MsaTools.ScoringScheme</T>
      <T>System.Object</T>
    </TN>
    <ToString>Custom, gap 2.5/1</ToString>
    <Props>
      <Obj N="Objective" RefId="1">
        <TN RefId="1">
          <T>MsaTools.Objective</T>
          <T>System.Enum</T>
          <T>System.ValueType</T>
          <T>System.Object</T>
        </TN>
        <ToString>Maximize</ToString>
        <I32>1</I32>
      </Obj>
      <S N="Matrix">Custom</S>
      <Nil N="Match" />
      <Nil N="Mismatch" />
      <Db N="GapOpen">2.5</Db>
      <Db N="GapExtend">1</Db>
      <Db N="EndGapOpen">2.5</Db>
      <Db N="EndGapExtend">1</Db>
      <B N="FreeEndGaps">false</B>
      <Obj N="GapModel" RefId="2">
        <TN RefId="2">
          <T>MsaTools.GapModel</T>
          <T>System.Enum</T>
          <T>System.ValueType</T>
          <T>System.Object</T>
        </TN>
        <ToString>Natural</ToString>
        <I32>0</I32>
      </Obj>
      <B N="CaseSensitive">false</B>
      <B N="IsMetric">false</B>
      <S N="MetricViolation">It is a similarity, not a cost.</S>
      <S N="MatrixText">A C_x000A_A 2 -1_x000A_C -1 3</S>
    </Props>
  </Obj>
</Objs>