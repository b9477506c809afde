<Objs Version="1.1.0.1" xmlns="http://schemas.microsoft.com/powershell/2004/04">
  <Obj RefId="0">
    <TN RefId="0">
      <T>MsaTools.PairDistance#Sites</T>
      <T>MsaTools.PairDistance</T>
      <T>System.Object</T>
    </TN>
    <ToString>ACGT to ACGA: 1</ToString>
    <Props>
      <S N="First">Seq1</S>
      <S N="Second">Seq2</S>
      <Db N="Distance">1</Db>
      <Nil N="Score" />
      <Nil N="Source" />
      <Nil N="Similarity" />
      <Db N="Identity">0.75</Db>
      <I32 N="Sites">4</I32>
      <S N="FirstInput">ACGT</S>
      <S N="SecondInput">ACGA</S>
    </Props>
  </Obj>
</Objs>