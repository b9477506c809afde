<Objs Version="1.1.0.1" xmlns="http://schemas.microsoft.com/powershell/2004/04">
  <Obj RefId="0">
    <TN RefId="0">
      <T>MsaTools.PairDistance</T>
      <T>System.Object</T>
    </TN>
    <ToString>web-01 to web-02: 1</ToString>
    <Props>
      <S N="First">Seq1</S>
      <S N="Second">Seq2</S>
      <Db N="Distance">1</Db>
      <Db N="Score">1</Db>
      <Nil N="Source" />
      <Db N="Similarity">0.8333333333333334</Db>
      <S N="FirstInput">web-01</S>
      <S N="SecondInput">web-02</S>
    </Props>
  </Obj>
</Objs>