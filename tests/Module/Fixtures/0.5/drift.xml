<Objs Version="1.1.0.1" xmlns="http://schemas.microsoft.com/powershell/2004/04">
  <Obj RefId="0">
    <TN RefId="0">
      <T>MsaTools.TextDrift#Folded</T>
      <T>MsaTools.TextDrift</T>
      <T>System.Object</T>
    </TN>
    <ToString>Item 1 is in a split, with 'A = 1'</ToString>
    <Props>
      <S N="Name">Item 1</S>
      <Obj N="Kind" RefId="1">
        <TN RefId="1">
          <T>MsaTools.DriftKind</T>
          <T>System.Enum</T>
          <T>System.ValueType</T>
          <T>System.Object</T>
        </TN>
        <ToString>Split</ToString>
        <I32>4</I32>
      </Obj>
      <Db N="Score">0.25</Db>
      <S N="Path">A</S>
      <Nil N="ExpectedValue" />
      <S N="ObservedValue">1</S>
      <Nil N="Section" />
      <Nil N="Expected" />
      <S N="Observed">A = 1</S>
      <Nil N="LineNumber" />
      <Nil N="Role" />
      <I32 N="Agree">1</I32>
      <I32 N="Peers">2</I32>
      <S N="Tally">1 with A = 1  (Item 1)_x000A_1 with A = 2  (Item 2)</S>
    </Props>
  </Obj>
  <Obj RefId="2">
    <TNRef RefId="0" />
    <ToString>Item 2 is in a split, with 'A = 2'</ToString>
    <Props>
      <S N="Name">Item 2</S>
      <Obj N="Kind" RefId="3">
        <TNRef RefId="1" />
        <ToString>Split</ToString>
        <I32>4</I32>
      </Obj>
      <Db N="Score">0.25</Db>
      <S N="Path">A</S>
      <Nil N="ExpectedValue" />
      <S N="ObservedValue">2</S>
      <Nil N="Section" />
      <Nil N="Expected" />
      <S N="Observed">A = 2</S>
      <Nil N="LineNumber" />
      <Nil N="Role" />
      <I32 N="Agree">1</I32>
      <I32 N="Peers">2</I32>
      <S N="Tally">1 with A = 1  (Item 1)_x000A_1 with A = 2  (Item 2)</S>
    </Props>
  </Obj>
</Objs>