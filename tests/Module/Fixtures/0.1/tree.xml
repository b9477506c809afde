<Objs Version="1.1.0.1" xmlns="http://schemas.microsoft.com/powershell/2004/04">
  <Obj RefId="0">
    <TN RefId="0">
      <T>MsaTools.GuideTree</T>
      <T>System.Object</T>
    </TN>
    <ToString>((Seq1:0.5,Seq3:0.5):1,Seq2:1.5);</ToString>
    <Props>
      <Nil N="Source" />
      <S N="Method">UPGMA</S>
      <I32 N="Count">3</I32>
      <Obj N="Leaves" RefId="1">
        <TN RefId="1">
          <T>System.Collections.ObjectModel.ReadOnlyCollection`1[[System.String, System.Private.CoreLib, Version=10.0.0.0, Culture=neutral, PublicKeyToken=7cec85d7bea7798e]]</T>
          <T>System.Object</T>
        </TN>
        <LST>
          <S>Seq1</S>
          <S>Seq3</S>
          <S>Seq2</S>
        </LST>
      </Obj>
      <S N="Newick">((Seq1:0.5,Seq3:0.5):1,Seq2:1.5);</S>
    </Props>
  </Obj>
</Objs>