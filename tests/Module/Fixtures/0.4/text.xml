<Objs Version="1.1.0.1" xmlns="http://schemas.microsoft.com/powershell/2004/04">
  <Obj RefId="0">
    <TN RefId="0">
      <T>MsaTools.TextMatch</T>
      <T>System.Object</T>
    </TN>
    <ToString>web01 ~ WEB-01 (1)</ToString>
    <Props>
      <S N="InputObject">web01</S>
      <S N="Match">WEB-01</S>
      <S N="Text">web01</S>
      <S N="MatchText">WEB-01</S>
      <Db N="Similarity">1</Db>
      <I32 N="Rank">1</I32>
      <Db N="Confidence">0.9993</Db>
    </Props>
  </Obj>
  <Obj RefId="1">
    <TN RefId="1">
      <T>MsaTools.TextDrift</T>
      <T>System.Object</T>
    </TN>
    <ToString>c has 'ssl = off' for 'ssl = on' in [db]</ToString>
    <Props>
      <S N="Name">c</S>
      <Obj N="Kind" RefId="2">
        <TN RefId="2">
          <T>MsaTools.DriftKind</T>
          <T>System.Enum</T>
          <T>System.ValueType</T>
          <T>System.Object</T>
        </TN>
        <ToString>Changed</ToString>
        <I32>0</I32>
      </Obj>
      <S N="Section">[db]</S>
      <S N="Expected">ssl = on</S>
      <S N="Observed">ssl = off</S>
      <I32 N="LineNumber">2</I32>
      <Nil N="Role" />
      <I32 N="Agree">2</I32>
      <I32 N="Peers">3</I32>
    </Props>
  </Obj>
</Objs>