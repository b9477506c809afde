<Objs Version="1.1.0.1" xmlns="http://schemas.microsoft.com/powershell/2004/04">
  <Obj RefId="0">
    <TN RefId="0">
      <T>MsaTools.Alignment</T>
      <T>System.Object</T>
    </TN>
    <ToString>2 rows, 380 columns, score 436 (Accurate, NUC.4.4, gap 12/4): reference AACTGCCTAGAACTGGCGGGTAACTATCTTGGGATTTAGGCTGCCGGCACGACGCATATCGAAAACGCTTTAAACTCTTACCACCCCAGTTTAATATCCA…; inverted AACTGCCTAGAACTGGCGGGTAACTATCTTGGGATTTAGGCTGCCGGCACGACGCATATCGAAAACGCTTTAAACTCTTACCACCCCAGTTTAATATCCA…; … #0b123d3c</ToString>
    <Props>
      <Nil N="Source" />
      <S N="Method">Accurate</S>
      <I32 N="Count">2</I32>
      <I32 N="Length">380</I32>
      <Db N="Score">436</Db>
      <Nil N="Bound" />
      <B N="IsOptimal">false</B>
      <Nil N="Guarantee" />
      <Nil N="Center" />
      <Obj N="Scoring" RefId="1">
        <TN RefId="1">
          <T>MsaTools.ScoringScheme</T>
          <T>System.Object</T>
        </TN>
        <ToString>NUC.4.4, gap 12/4</ToString>
        <Props>
          <Obj N="Objective" RefId="2">
            <TN RefId="2">
              <T>MsaTools.Objective</T>
              <T>System.Enum</T>
              <T>System.ValueType</T>
              <T>System.Object</T>
            </TN>
            <ToString>Maximize</ToString>
            <I32>1</I32>
          </Obj>
          <S N="Matrix">NUC.4.4</S>
          <Nil N="Match" />
          <Nil N="Mismatch" />
          <Db N="GapOpen">12</Db>
          <Db N="GapExtend">4</Db>
          <Db N="EndGapOpen">12</Db>
          <Db N="EndGapExtend">4</Db>
          <B N="FreeEndGaps">false</B>
          <Obj N="GapModel" RefId="3">
            <TN RefId="3">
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
          <S N="MatrixText">A T G C S W R Y K M B V H D N_x000A_A 5 -4 -4 -4 -4 1 1 -4 -4 1 -4 -1 -1 -1 -2_x000A_T -4 5 -4 -4 -4 1 -4 1 1 -4 -1 -4 -1 -1 -2_x000A_G -4 -4 5 -4 1 -4 1 -4 1 -4 -1 -1 -4 -1 -2_x000A_C -4 -4 -4 5 1 -4 -4 1 -4 1 -1 -1 -1 -4 -2_x000A_S -4 -4 1 1 -1 -4 -2 -2 -2 -2 -1 -1 -3 -3 -1_x000A_W 1 1 -4 -4 -4 -1 -2 -2 -2 -2 -3 -3 -1 -1 -1_x000A_R 1 -4 1 -4 -2 -2 -1 -4 -2 -2 -3 -1 -3 -1 -1_x000A_Y -4 1 -4 1 -2 -2 -4 -1 -2 -2 -1 -3 -1 -3 -1_x000A_K -4 1 1 -4 -2 -2 -2 -2 -1 -4 -1 -3 -3 -1 -1_x000A_M 1 -4 -4 1 -2 -2 -2 -2 -4 -1 -3 -1 -1 -3 -1_x000A_B -4 -1 -1 -1 -1 -3 -3 -1 -1 -3 -1 -2 -2 -2 -1_x000A_V -1 -4 -1 -1 -1 -3 -1 -3 -3 -1 -2 -1 -2 -2 -1_x000A_H -1 -1 -4 -1 -3 -1 -3 -1 -3 -1 -2 -2 -1 -2 -1_x000A_D -1 -1 -1 -4 -3 -1 -1 -3 -1 -3 -2 -2 -2 -1 -1_x000A_N -2 -2 -2 -2 -1 -1 -1 -1 -1 -1 -1 -1 -1 -1 -1</S>
        </Props>
      </Obj>
      <Obj N="Rows" RefId="4">
        <TN RefId="4">
          <T>MsaTools.Foundation.Runtime.Values+ValueList`1[[MsaTools.AlignedRow, MsaTools.Core, Version=1.0.0.0, Culture=neutral, PublicKeyToken=null]]</T>
          <T>System.Collections.ObjectModel.ReadOnlyCollection`1[[MsaTools.AlignedRow, MsaTools.Core, Version=1.0.0.0, Culture=neutral, PublicKeyToken=null]]</T>
          <T>System.Object</T>
        </TN>
        <LST>
          <Obj RefId="5">
            <TN RefId="5">
              <T>MsaTools.AlignedRow</T>
              <T>System.Object</T>
            </TN>
            <ToString>AACTGCCTAGAACTGGCGGGTAACTATCTTGGGATTTAGGCTGCCGGCACGACGCATATCGAAAACGCTTTAAACTCTTACCACCCCAGTTTAATATCCAACCCGCAACCTAATTCTGTGTGGAAAAACAATCTTATGTACAGAAGGAAGAAGGAGGCCGATTACTGCTTCCGTCGTGAC--------------------------------------------------------------------------------CTAGTTCTGCCGCCTCCGTCTCCAATCTACTAAAACTAACGTGCCTTCTACAGTCAGTGACCGAGCCCAGCAGCGAGTGAAATAAGCCGATAGAAAACTAGGACGAGCAACGACACGCAT</ToString>
            <Props>
              <S N="Name">reference</S>
              <S N="Description"></S>
              <S N="Aligned">AACTGCCTAGAACTGGCGGGTAACTATCTTGGGATTTAGGCTGCCGGCACGACGCATATCGAAAACGCTTTAAACTCTTACCACCCCAGTTTAATATCCAACCCGCAACCTAATTCTGTGTGGAAAAACAATCTTATGTACAGAAGGAAGAAGGAGGCCGATTACTGCTTCCGTCGTGAC--------------------------------------------------------------------------------CTAGTTCTGCCGCCTCCGTCTCCAATCTACTAAAACTAACGTGCCTTCTACAGTCAGTGACCGAGCCCAGCAGCGAGTGAAATAAGCCGATAGAAAACTAGGACGAGCAACGACACGCAT</S>
              <S N="Residues">AACTGCCTAGAACTGGCGGGTAACTATCTTGGGATTTAGGCTGCCGGCACGACGCATATCGAAAACGCTTTAAACTCTTACCACCCCAGTTTAATATCCAACCCGCAACCTAATTCTGTGTGGAAAAACAATCTTATGTACAGAAGGAAGAAGGAGGCCGATTACTGCTTCCGTCGTGACCTAGTTCTGCCGCCTCCGTCTCCAATCTACTAAAACTAACGTGCCTTCTACAGTCAGTGACCGAGCCCAGCAGCGAGTGAAATAAGCCGATAGAAAACTAGGACGAGCAACGACACGCAT</S>
              <Obj N="Unit" RefId="6">
                <TN RefId="6">
                  <T>MsaTools.TextUnit</T>
                  <T>System.Enum</T>
                  <T>System.ValueType</T>
                  <T>System.Object</T>
                </TN>
                <ToString>Character</ToString>
                <I32>0</I32>
              </Obj>
              <I32 N="Start">1</I32>
              <I32 N="End">300</I32>
              <Nil N="Positions" />
              <B N="IsReversed">false</B>
              <I32 N="Rotation">0</I32>
              <Nil N="Frameshifts" />
              <Nil N="InnerStops" />
              <S N="GapColumns">181-260</S>
              <Nil N="Insertions" />
            </Props>
            <MS>
              <Obj N="Cells" RefId="7">
                <TN RefId="7">
                  <T>MsaTools.Foundation.Runtime.Values+ValueList`1[[System.String, System.Private.CoreLib, Version=10.0.0.0, Culture=neutral, PublicKeyToken=7cec85d7bea7798e]]</T>
                  <T>System.Collections.ObjectModel.ReadOnlyCollection`1[[System.String, System.Private.CoreLib, Version=10.0.0.0, Culture=neutral, PublicKeyToken=7cec85d7bea7798e]]</T>
                  <T>System.Object</T>
                </TN>
                <LST>
                  <S>A</S>
                  <S>A</S>
                  <S>C</S>
                  <S>T</S>
                  <S>G</S>
                  <S>C</S>
                  <S>C</S>
                  <S>T</S>
                  <S>A</S>
                  <S>G</S>
                  <S>A</S>
                  <S>A</S>
                  <S>C</S>
                  <S>T</S>
                  <S>G</S>
                  <S>G</S>
                  <S>C</S>
                  <S>G</S>
                  <S>G</S>
                  <S>G</S>
                  <S>T</S>
                  <S>A</S>
                  <S>A</S>
                  <S>C</S>
                  <S>T</S>
                  <S>A</S>
                  <S>T</S>
                  <S>C</S>
                  <S>T</S>
                  <S>T</S>
                  <S>G</S>
                  <S>G</S>
                  <S>G</S>
                  <S>A</S>
                  <S>T</S>
                  <S>T</S>
                  <S>T</S>
                  <S>A</S>
                  <S>G</S>
                  <S>G</S>
                  <S>C</S>
                  <S>T</S>
                  <S>G</S>
                  <S>C</S>
                  <S>C</S>
                  <S>G</S>
                  <S>G</S>
                  <S>C</S>
                  <S>A</S>
                  <S>C</S>
                  <S>G</S>
                  <S>A</S>
                  <S>C</S>
                  <S>G</S>
                  <S>C</S>
                  <S>A</S>
                  <S>T</S>
                  <S>A</S>
                  <S>T</S>
                  <S>C</S>
                  <S>G</S>
                  <S>A</S>
                  <S>A</S>
                  <S>A</S>
                  <S>A</S>
                  <S>C</S>
                  <S>G</S>
                  <S>C</S>
                  <S>T</S>
                  <S>T</S>
                  <S>T</S>
                  <S>A</S>
                  <S>A</S>
                  <S>A</S>
                  <S>C</S>
                  <S>T</S>
                  <S>C</S>
                  <S>T</S>
                  <S>T</S>
                  <S>A</S>
                  <S>C</S>
                  <S>C</S>
                  <S>A</S>
                  <S>C</S>
                  <S>C</S>
                  <S>C</S>
                  <S>C</S>
                  <S>A</S>
                  <S>G</S>
                  <S>T</S>
                  <S>T</S>
                  <S>T</S>
                  <S>A</S>
                  <S>A</S>
                  <S>T</S>
                  <S>A</S>
                  <S>T</S>
                  <S>C</S>
                  <S>C</S>
                  <S>A</S>
                  <S>A</S>
                  <S>C</S>
                  <S>C</S>
                  <S>C</S>
                  <S>G</S>
                  <S>C</S>
                  <S>A</S>
                  <S>A</S>
                  <S>C</S>
                  <S>C</S>
                  <S>T</S>
                  <S>A</S>
                  <S>A</S>
                  <S>T</S>
                  <S>T</S>
                  <S>C</S>
                  <S>T</S>
                  <S>G</S>
                  <S>T</S>
                  <S>G</S>
                  <S>T</S>
                  <S>G</S>
                  <S>G</S>
                  <S>A</S>
                  <S>A</S>
                  <S>A</S>
                  <S>A</S>
                  <S>A</S>
                  <S>C</S>
                  <S>A</S>
                  <S>A</S>
                  <S>T</S>
                  <S>C</S>
                  <S>T</S>
                  <S>T</S>
                  <S>A</S>
                  <S>T</S>
                  <S>G</S>
                  <S>T</S>
                  <S>A</S>
                  <S>C</S>
                  <S>A</S>
                  <S>G</S>
                  <S>A</S>
                  <S>A</S>
                  <S>G</S>
                  <S>G</S>
                  <S>A</S>
                  <S>A</S>
                  <S>G</S>
                  <S>A</S>
                  <S>A</S>
                  <S>G</S>
                  <S>G</S>
                  <S>A</S>
                  <S>G</S>
                  <S>G</S>
                  <S>C</S>
                  <S>C</S>
                  <S>G</S>
                  <S>A</S>
                  <S>T</S>
                  <S>T</S>
                  <S>A</S>
                  <S>C</S>
                  <S>T</S>
                  <S>G</S>
                  <S>C</S>
                  <S>T</S>
                  <S>T</S>
                  <S>C</S>
                  <S>C</S>
                  <S>G</S>
                  <S>T</S>
                  <S>C</S>
                  <S>G</S>
                  <S>T</S>
                  <S>G</S>
                  <S>A</S>
                  <S>C</S>
                  <Nil />
                  <Nil />
                  <Nil />
                  <Nil />
                  <Nil />
                  <Nil />
                  <Nil />
                  <Nil />
                  <Nil />
                  <Nil />
                  <Nil />
                  <Nil />
                  <Nil />
                  <Nil />
                  <Nil />
                  <Nil />
                  <Nil />
                  <Nil />
                  <Nil />
                  <Nil />
                  <Nil />
                  <Nil />
                  <Nil />
                  <Nil />
                  <Nil />
                  <Nil />
                  <Nil />
                  <Nil />
                  <Nil />
                  <Nil />
                  <Nil />
                  <Nil />
                  <Nil />
                  <Nil />
                  <Nil />
                  <Nil />
                  <Nil />
                  <Nil />
                  <Nil />
                  <Nil />
                  <Nil />
                  <Nil />
                  <Nil />
                  <Nil />
                  <Nil />
                  <Nil />
                  <Nil />
                  <Nil />
                  <Nil />
                  <Nil />
                  <Nil />
                  <Nil />
                  <Nil />
                  <Nil />
                  <Nil />
                  <Nil />
                  <Nil />
                  <Nil />
                  <Nil />
                  <Nil />
                  <Nil />
                  <Nil />
                  <Nil />
                  <Nil />
                  <Nil />
                  <Nil />
                  <Nil />
                  <Nil />
                  <Nil />
                  <Nil />
                  <Nil />
                  <Nil />
                  <Nil />
                  <Nil />
                  <Nil />
                  <Nil />
                  <Nil />
                  <Nil />
                  <Nil />
                  <Nil />
                  <S>C</S>
                  <S>T</S>
                  <S>A</S>
                  <S>G</S>
                  <S>T</S>
                  <S>T</S>
                  <S>C</S>
                  <S>T</S>
                  <S>G</S>
                  <S>C</S>
                  <S>C</S>
                  <S>G</S>
                  <S>C</S>
                  <S>C</S>
                  <S>T</S>
                  <S>C</S>
                  <S>C</S>
                  <S>G</S>
                  <S>T</S>
                  <S>C</S>
                  <S>T</S>
                  <S>C</S>
                  <S>C</S>
                  <S>A</S>
                  <S>A</S>
                  <S>T</S>
                  <S>C</S>
                  <S>T</S>
                  <S>A</S>
                  <S>C</S>
                  <S>T</S>
                  <S>A</S>
                  <S>A</S>
                  <S>A</S>
                  <S>A</S>
                  <S>C</S>
                  <S>T</S>
                  <S>A</S>
                  <S>A</S>
                  <S>C</S>
                  <S>G</S>
                  <S>T</S>
                  <S>G</S>
                  <S>C</S>
                  <S>C</S>
                  <S>T</S>
                  <S>T</S>
                  <S>C</S>
                  <S>T</S>
                  <S>A</S>
                  <S>C</S>
                  <S>A</S>
                  <S>G</S>
                  <S>T</S>
                  <S>C</S>
                  <S>A</S>
                  <S>G</S>
                  <S>T</S>
                  <S>G</S>
                  <S>A</S>
                  <S>C</S>
                  <S>C</S>
                  <S>G</S>
                  <S>A</S>
                  <S>G</S>
                  <S>C</S>
                  <S>C</S>
                  <S>C</S>
                  <S>A</S>
                  <S>G</S>
                  <S>C</S>
                  <S>A</S>
                  <S>G</S>
                  <S>C</S>
                  <S>G</S>
                  <S>A</S>
                  <S>G</S>
                  <S>T</S>
                  <S>G</S>
                  <S>A</S>
                  <S>A</S>
                  <S>A</S>
                  <S>T</S>
                  <S>A</S>
                  <S>A</S>
                  <S>G</S>
                  <S>C</S>
                  <S>C</S>
                  <S>G</S>
                  <S>A</S>
                  <S>T</S>
                  <S>A</S>
                  <S>G</S>
                  <S>A</S>
                  <S>A</S>
                  <S>A</S>
                  <S>A</S>
                  <S>C</S>
                  <S>T</S>
                  <S>A</S>
                  <S>G</S>
                  <S>G</S>
                  <S>A</S>
                  <S>C</S>
                  <S>G</S>
                  <S>A</S>
                  <S>G</S>
                  <S>C</S>
                  <S>A</S>
                  <S>A</S>
                  <S>C</S>
                  <S>G</S>
                  <S>A</S>
                  <S>C</S>
                  <S>A</S>
                  <S>C</S>
                  <S>G</S>
                  <S>C</S>
                  <S>A</S>
                  <S>T</S>
                </LST>
              </Obj>
            </MS>
          </Obj>
          <Obj RefId="8">
            <TNRef RefId="5" />
            <ToString>AACTGCCTAGAACTGGCGGGTAACTATCTTGGGATTTAGGCTGCCGGCACGACGCATATCGAAAACGCTTTAAACTCTTACCACCCCAGTTTAATATCCA--------------------------------------------------------------------------------GTCACGACGGAAGCAGTAATCGGCCTCCTTCTTCCTTCTGTACATAAGATTGTTTTTCCACACAGAATTAGGTTGCGGGTCTAGTTCTGCCGCCTCCGTCTCCAATCTACTAAAACTAACGTGCCTTCTACAGTCAGTGACCGAGCCCAGCAGCGAGTGAAATAAGCCGATAGAAAACTAGGACGAGCAACGACACGCAT</ToString>
            <Props>
              <S N="Name">inverted</S>
              <S N="Description"></S>
              <S N="Aligned">AACTGCCTAGAACTGGCGGGTAACTATCTTGGGATTTAGGCTGCCGGCACGACGCATATCGAAAACGCTTTAAACTCTTACCACCCCAGTTTAATATCCA--------------------------------------------------------------------------------GTCACGACGGAAGCAGTAATCGGCCTCCTTCTTCCTTCTGTACATAAGATTGTTTTTCCACACAGAATTAGGTTGCGGGTCTAGTTCTGCCGCCTCCGTCTCCAATCTACTAAAACTAACGTGCCTTCTACAGTCAGTGACCGAGCCCAGCAGCGAGTGAAATAAGCCGATAGAAAACTAGGACGAGCAACGACACGCAT</S>
              <S N="Residues">AACTGCCTAGAACTGGCGGGTAACTATCTTGGGATTTAGGCTGCCGGCACGACGCATATCGAAAACGCTTTAAACTCTTACCACCCCAGTTTAATATCCAGTCACGACGGAAGCAGTAATCGGCCTCCTTCTTCCTTCTGTACATAAGATTGTTTTTCCACACAGAATTAGGTTGCGGGTCTAGTTCTGCCGCCTCCGTCTCCAATCTACTAAAACTAACGTGCCTTCTACAGTCAGTGACCGAGCCCAGCAGCGAGTGAAATAAGCCGATAGAAAACTAGGACGAGCAACGACACGCAT</S>
              <Obj N="Unit" RefId="9">
                <TNRef RefId="6" />
                <ToString>Character</ToString>
                <I32>0</I32>
              </Obj>
              <I32 N="Start">1</I32>
              <I32 N="End">300</I32>
              <Nil N="Positions" />
              <B N="IsReversed">false</B>
              <I32 N="Rotation">0</I32>
              <Nil N="Frameshifts" />
              <Nil N="InnerStops" />
              <S N="GapColumns">101-180</S>
              <Nil N="Insertions" />
            </Props>
            <MS>
              <Obj N="Cells" RefId="10">
                <TNRef RefId="7" />
                <LST>
                  <S>A</S>
                  <S>A</S>
                  <S>C</S>
                  <S>T</S>
                  <S>G</S>
                  <S>C</S>
                  <S>C</S>
                  <S>T</S>
                  <S>A</S>
                  <S>G</S>
                  <S>A</S>
                  <S>A</S>
                  <S>C</S>
                  <S>T</S>
                  <S>G</S>
                  <S>G</S>
                  <S>C</S>
                  <S>G</S>
                  <S>G</S>
                  <S>G</S>
                  <S>T</S>
                  <S>A</S>
                  <S>A</S>
                  <S>C</S>
                  <S>T</S>
                  <S>A</S>
                  <S>T</S>
                  <S>C</S>
                  <S>T</S>
                  <S>T</S>
                  <S>G</S>
                  <S>G</S>
                  <S>G</S>
                  <S>A</S>
                  <S>T</S>
                  <S>T</S>
                  <S>T</S>
                  <S>A</S>
                  <S>G</S>
                  <S>G</S>
                  <S>C</S>
                  <S>T</S>
                  <S>G</S>
                  <S>C</S>
                  <S>C</S>
                  <S>G</S>
                  <S>G</S>
                  <S>C</S>
                  <S>A</S>
                  <S>C</S>
                  <S>G</S>
                  <S>A</S>
                  <S>C</S>
                  <S>G</S>
                  <S>C</S>
                  <S>A</S>
                  <S>T</S>
                  <S>A</S>
                  <S>T</S>
                  <S>C</S>
                  <S>G</S>
                  <S>A</S>
                  <S>A</S>
                  <S>A</S>
                  <S>A</S>
                  <S>C</S>
                  <S>G</S>
                  <S>C</S>
                  <S>T</S>
                  <S>T</S>
                  <S>T</S>
                  <S>A</S>
                  <S>A</S>
                  <S>A</S>
                  <S>C</S>
                  <S>T</S>
                  <S>C</S>
                  <S>T</S>
                  <S>T</S>
                  <S>A</S>
                  <S>C</S>
                  <S>C</S>
                  <S>A</S>
                  <S>C</S>
                  <S>C</S>
                  <S>C</S>
                  <S>C</S>
                  <S>A</S>
                  <S>G</S>
                  <S>T</S>
                  <S>T</S>
                  <S>T</S>
                  <S>A</S>
                  <S>A</S>
                  <S>T</S>
                  <S>A</S>
                  <S>T</S>
                  <S>C</S>
                  <S>C</S>
                  <S>A</S>
                  <Nil />
                  <Nil />
                  <Nil />
                  <Nil />
                  <Nil />
                  <Nil />
                  <Nil />
                  <Nil />
                  <Nil />
                  <Nil />
                  <Nil />
                  <Nil />
                  <Nil />
                  <Nil />
                  <Nil />
                  <Nil />
                  <Nil />
                  <Nil />
                  <Nil />
                  <Nil />
                  <Nil />
                  <Nil />
                  <Nil />
                  <Nil />
                  <Nil />
                  <Nil />
                  <Nil />
                  <Nil />
                  <Nil />
                  <Nil />
                  <Nil />
                  <Nil />
                  <Nil />
                  <Nil />
                  <Nil />
                  <Nil />
                  <Nil />
                  <Nil />
                  <Nil />
                  <Nil />
                  <Nil />
                  <Nil />
                  <Nil />
                  <Nil />
                  <Nil />
                  <Nil />
                  <Nil />
                  <Nil />
                  <Nil />
                  <Nil />
                  <Nil />
                  <Nil />
                  <Nil />
                  <Nil />
                  <Nil />
                  <Nil />
                  <Nil />
                  <Nil />
                  <Nil />
                  <Nil />
                  <Nil />
                  <Nil />
                  <Nil />
                  <Nil />
                  <Nil />
                  <Nil />
                  <Nil />
                  <Nil />
                  <Nil />
                  <Nil />
                  <Nil />
                  <Nil />
                  <Nil />
                  <Nil />
                  <Nil />
                  <Nil />
                  <Nil />
                  <Nil />
                  <Nil />
                  <Nil />
                  <S>G</S>
                  <S>T</S>
                  <S>C</S>
                  <S>A</S>
                  <S>C</S>
                  <S>G</S>
                  <S>A</S>
                  <S>C</S>
                  <S>G</S>
                  <S>G</S>
                  <S>A</S>
                  <S>A</S>
                  <S>G</S>
                  <S>C</S>
                  <S>A</S>
                  <S>G</S>
                  <S>T</S>
                  <S>A</S>
                  <S>A</S>
                  <S>T</S>
                  <S>C</S>
                  <S>G</S>
                  <S>G</S>
                  <S>C</S>
                  <S>C</S>
                  <S>T</S>
                  <S>C</S>
                  <S>C</S>
                  <S>T</S>
                  <S>T</S>
                  <S>C</S>
                  <S>T</S>
                  <S>T</S>
                  <S>C</S>
                  <S>C</S>
                  <S>T</S>
                  <S>T</S>
                  <S>C</S>
                  <S>T</S>
                  <S>G</S>
                  <S>T</S>
                  <S>A</S>
                  <S>C</S>
                  <S>A</S>
                  <S>T</S>
                  <S>A</S>
                  <S>A</S>
                  <S>G</S>
                  <S>A</S>
                  <S>T</S>
                  <S>T</S>
                  <S>G</S>
                  <S>T</S>
                  <S>T</S>
                  <S>T</S>
                  <S>T</S>
                  <S>T</S>
                  <S>C</S>
                  <S>C</S>
                  <S>A</S>
                  <S>C</S>
                  <S>A</S>
                  <S>C</S>
                  <S>A</S>
                  <S>G</S>
                  <S>A</S>
                  <S>A</S>
                  <S>T</S>
                  <S>T</S>
                  <S>A</S>
                  <S>G</S>
                  <S>G</S>
                  <S>T</S>
                  <S>T</S>
                  <S>G</S>
                  <S>C</S>
                  <S>G</S>
                  <S>G</S>
                  <S>G</S>
                  <S>T</S>
                  <S>C</S>
                  <S>T</S>
                  <S>A</S>
                  <S>G</S>
                  <S>T</S>
                  <S>T</S>
                  <S>C</S>
                  <S>T</S>
                  <S>G</S>
                  <S>C</S>
                  <S>C</S>
                  <S>G</S>
                  <S>C</S>
                  <S>C</S>
                  <S>T</S>
                  <S>C</S>
                  <S>C</S>
                  <S>G</S>
                  <S>T</S>
                  <S>C</S>
                  <S>T</S>
                  <S>C</S>
                  <S>C</S>
                  <S>A</S>
                  <S>A</S>
                  <S>T</S>
                  <S>C</S>
                  <S>T</S>
                  <S>A</S>
                  <S>C</S>
                  <S>T</S>
                  <S>A</S>
                  <S>A</S>
                  <S>A</S>
                  <S>A</S>
                  <S>C</S>
                  <S>T</S>
                  <S>A</S>
                  <S>A</S>
                  <S>C</S>
                  <S>G</S>
                  <S>T</S>
                  <S>G</S>
                  <S>C</S>
                  <S>C</S>
                  <S>T</S>
                  <S>T</S>
                  <S>C</S>
                  <S>T</S>
                  <S>A</S>
                  <S>C</S>
                  <S>A</S>
                  <S>G</S>
                  <S>T</S>
                  <S>C</S>
                  <S>A</S>
                  <S>G</S>
                  <S>T</S>
                  <S>G</S>
                  <S>A</S>
                  <S>C</S>
                  <S>C</S>
                  <S>G</S>
                  <S>A</S>
                  <S>G</S>
                  <S>C</S>
                  <S>C</S>
                  <S>C</S>
                  <S>A</S>
                  <S>G</S>
                  <S>C</S>
                  <S>A</S>
                  <S>G</S>
                  <S>C</S>
                  <S>G</S>
                  <S>A</S>
                  <S>G</S>
                  <S>T</S>
                  <S>G</S>
                  <S>A</S>
                  <S>A</S>
                  <S>A</S>
                  <S>T</S>
                  <S>A</S>
                  <S>A</S>
                  <S>G</S>
                  <S>C</S>
                  <S>C</S>
                  <S>G</S>
                  <S>A</S>
                  <S>T</S>
                  <S>A</S>
                  <S>G</S>
                  <S>A</S>
                  <S>A</S>
                  <S>A</S>
                  <S>A</S>
                  <S>C</S>
                  <S>T</S>
                  <S>A</S>
                  <S>G</S>
                  <S>G</S>
                  <S>A</S>
                  <S>C</S>
                  <S>G</S>
                  <S>A</S>
                  <S>G</S>
                  <S>C</S>
                  <S>A</S>
                  <S>A</S>
                  <S>C</S>
                  <S>G</S>
                  <S>A</S>
                  <S>C</S>
                  <S>A</S>
                  <S>C</S>
                  <S>G</S>
                  <S>C</S>
                  <S>A</S>
                  <S>T</S>
                </LST>
              </Obj>
            </MS>
          </Obj>
        </LST>
      </Obj>
      <Obj N="Confidence" RefId="11">
        <TN RefId="8">
          <T>MsaTools.Foundation.Runtime.Values+ValueList`1[[System.Double, System.Private.CoreLib, Version=10.0.0.0, Culture=neutral, PublicKeyToken=7cec85d7bea7798e]]</T>
          <T>System.Collections.ObjectModel.ReadOnlyCollection`1[[System.Double, System.Private.CoreLib, Version=10.0.0.0, Culture=neutral, PublicKeyToken=7cec85d7bea7798e]]</T>
          <T>System.Object</T>
        </TN>
        <LST>
          <Db>1</Db>
          <Db>1</Db>
          <Db>1</Db>
          <Db>1</Db>
          <Db>1</Db>
          <Db>1</Db>
          <Db>1</Db>
          <Db>1</Db>
          <Db>1</Db>
          <Db>1</Db>
          <Db>1</Db>
          <Db>1</Db>
          <Db>1</Db>
          <Db>1</Db>
          <Db>1</Db>
          <Db>1</Db>
          <Db>1</Db>
          <Db>1</Db>
          <Db>1</Db>
          <Db>1</Db>
          <Db>1</Db>
          <Db>1</Db>
          <Db>1</Db>
          <Db>1</Db>
          <Db>1</Db>
          <Db>1</Db>
          <Db>1</Db>
          <Db>1</Db>
          <Db>1</Db>
          <Db>1</Db>
          <Db>1</Db>
          <Db>1</Db>
          <Db>1</Db>
          <Db>1</Db>
          <Db>1</Db>
          <Db>1</Db>
          <Db>1</Db>
          <Db>1</Db>
          <Db>1</Db>
          <Db>1</Db>
          <Db>1</Db>
          <Db>1</Db>
          <Db>1</Db>
          <Db>1</Db>
          <Db>1</Db>
          <Db>1</Db>
          <Db>1</Db>
          <Db>1</Db>
          <Db>1</Db>
          <Db>1</Db>
          <Db>1</Db>
          <Db>1</Db>
          <Db>1</Db>
          <Db>1</Db>
          <Db>1</Db>
          <Db>1</Db>
          <Db>1</Db>
          <Db>1</Db>
          <Db>1</Db>
          <Db>1</Db>
          <Db>1</Db>
          <Db>1</Db>
          <Db>1</Db>
          <Db>1</Db>
          <Db>1</Db>
          <Db>1</Db>
          <Db>1</Db>
          <Db>1</Db>
          <Db>1</Db>
          <Db>1</Db>
          <Db>1</Db>
          <Db>1</Db>
          <Db>1</Db>
          <Db>1</Db>
          <Db>1</Db>
          <Db>1</Db>
          <Db>1</Db>
          <Db>1</Db>
          <Db>1</Db>
          <Db>1</Db>
          <Db>1</Db>
          <Db>1</Db>
          <Db>1</Db>
          <Db>1</Db>
          <Db>1</Db>
          <Db>1</Db>
          <Db>1</Db>
          <Db>1</Db>
          <Db>1</Db>
          <Db>1</Db>
          <Db>1</Db>
          <Db>1</Db>
          <Db>1</Db>
          <Db>1</Db>
          <Db>1</Db>
          <Db>1</Db>
          <Db>1</Db>
          <Db>1</Db>
          <Db>1</Db>
          <Db>1</Db>
          <Db>0</Db>
          <Db>0</Db>
          <Db>0</Db>
          <Db>0</Db>
          <Db>0</Db>
          <Db>0</Db>
          <Db>0</Db>
          <Db>0</Db>
          <Db>0</Db>
          <Db>0</Db>
          <Db>0</Db>
          <Db>0</Db>
          <Db>0</Db>
          <Db>0</Db>
          <Db>0</Db>
          <Db>0</Db>
          <Db>0</Db>
          <Db>0</Db>
          <Db>0</Db>
          <Db>0</Db>
          <Db>0</Db>
          <Db>0</Db>
          <Db>0</Db>
          <Db>0</Db>
          <Db>0</Db>
          <Db>0</Db>
          <Db>0</Db>
          <Db>0</Db>
          <Db>0</Db>
          <Db>0</Db>
          <Db>0</Db>
          <Db>0</Db>
          <Db>0</Db>
          <Db>0</Db>
          <Db>0</Db>
          <Db>0</Db>
          <Db>0</Db>
          <Db>0</Db>
          <Db>0</Db>
          <Db>0</Db>
          <Db>0</Db>
          <Db>0</Db>
          <Db>0</Db>
          <Db>0</Db>
          <Db>0</Db>
          <Db>0</Db>
          <Db>0</Db>
          <Db>0</Db>
          <Db>0</Db>
          <Db>0</Db>
          <Db>0</Db>
          <Db>0</Db>
          <Db>0</Db>
          <Db>0</Db>
          <Db>0</Db>
          <Db>0</Db>
          <Db>0</Db>
          <Db>0</Db>
          <Db>0</Db>
          <Db>0</Db>
          <Db>0</Db>
          <Db>0</Db>
          <Db>0</Db>
          <Db>0</Db>
          <Db>0</Db>
          <Db>0</Db>
          <Db>0</Db>
          <Db>0</Db>
          <Db>0</Db>
          <Db>0</Db>
          <Db>0</Db>
          <Db>0</Db>
          <Db>0</Db>
          <Db>0</Db>
          <Db>0</Db>
          <Db>0</Db>
          <Db>0</Db>
          <Db>0</Db>
          <Db>0</Db>
          <Db>0</Db>
          <Db>0</Db>
          <Db>0</Db>
          <Db>0</Db>
          <Db>0</Db>
          <Db>0</Db>
          <Db>0</Db>
          <Db>0</Db>
          <Db>0</Db>
          <Db>0</Db>
          <Db>0</Db>
          <Db>0</Db>
          <Db>0</Db>
          <Db>0</Db>
          <Db>0</Db>
          <Db>0</Db>
          <Db>0</Db>
          <Db>0</Db>
          <Db>0</Db>
          <Db>0</Db>
          <Db>0</Db>
          <Db>0</Db>
          <Db>0</Db>
          <Db>0</Db>
          <Db>0</Db>
          <Db>0</Db>
          <Db>0</Db>
          <Db>0</Db>
          <Db>0</Db>
          <Db>0</Db>
          <Db>0</Db>
          <Db>0</Db>
          <Db>0</Db>
          <Db>0</Db>
          <Db>0</Db>
          <Db>0</Db>
          <Db>0</Db>
          <Db>0</Db>
          <Db>0</Db>
          <Db>0</Db>
          <Db>0</Db>
          <Db>0</Db>
          <Db>0</Db>
          <Db>0</Db>
          <Db>0</Db>
          <Db>0</Db>
          <Db>0</Db>
          <Db>0</Db>
          <Db>0</Db>
          <Db>0</Db>
          <Db>0</Db>
          <Db>0</Db>
          <Db>0</Db>
          <Db>0</Db>
          <Db>0</Db>
          <Db>0</Db>
          <Db>0</Db>
          <Db>0</Db>
          <Db>0</Db>
          <Db>0</Db>
          <Db>0</Db>
          <Db>0</Db>
          <Db>0</Db>
          <Db>0</Db>
          <Db>0</Db>
          <Db>0</Db>
          <Db>0</Db>
          <Db>0</Db>
          <Db>0</Db>
          <Db>0</Db>
          <Db>0</Db>
          <Db>0</Db>
          <Db>0</Db>
          <Db>0</Db>
          <Db>0</Db>
          <Db>0</Db>
          <Db>0</Db>
          <Db>0</Db>
          <Db>0</Db>
          <Db>0</Db>
          <Db>0</Db>
          <Db>1</Db>
          <Db>1</Db>
          <Db>1</Db>
          <Db>1</Db>
          <Db>1</Db>
          <Db>1</Db>
          <Db>1</Db>
          <Db>1</Db>
          <Db>1</Db>
          <Db>1</Db>
          <Db>1</Db>
          <Db>1</Db>
          <Db>1</Db>
          <Db>1</Db>
          <Db>1</Db>
          <Db>1</Db>
          <Db>1</Db>
          <Db>1</Db>
          <Db>1</Db>
          <Db>1</Db>
          <Db>1</Db>
          <Db>1</Db>
          <Db>1</Db>
          <Db>1</Db>
          <Db>1</Db>
          <Db>1</Db>
          <Db>1</Db>
          <Db>1</Db>
          <Db>1</Db>
          <Db>1</Db>
          <Db>1</Db>
          <Db>1</Db>
          <Db>1</Db>
          <Db>1</Db>
          <Db>1</Db>
          <Db>1</Db>
          <Db>1</Db>
          <Db>1</Db>
          <Db>1</Db>
          <Db>1</Db>
          <Db>1</Db>
          <Db>1</Db>
          <Db>1</Db>
          <Db>1</Db>
          <Db>1</Db>
          <Db>1</Db>
          <Db>1</Db>
          <Db>1</Db>
          <Db>1</Db>
          <Db>1</Db>
          <Db>1</Db>
          <Db>1</Db>
          <Db>1</Db>
          <Db>1</Db>
          <Db>1</Db>
          <Db>1</Db>
          <Db>1</Db>
          <Db>1</Db>
          <Db>1</Db>
          <Db>1</Db>
          <Db>1</Db>
          <Db>1</Db>
          <Db>1</Db>
          <Db>1</Db>
          <Db>1</Db>
          <Db>1</Db>
          <Db>1</Db>
          <Db>1</Db>
          <Db>1</Db>
          <Db>1</Db>
          <Db>1</Db>
          <Db>1</Db>
          <Db>1</Db>
          <Db>1</Db>
          <Db>1</Db>
          <Db>1</Db>
          <Db>1</Db>
          <Db>1</Db>
          <Db>1</Db>
          <Db>1</Db>
          <Db>1</Db>
          <Db>1</Db>
          <Db>1</Db>
          <Db>1</Db>
          <Db>1</Db>
          <Db>1</Db>
          <Db>1</Db>
          <Db>1</Db>
          <Db>1</Db>
          <Db>1</Db>
          <Db>1</Db>
          <Db>1</Db>
          <Db>1</Db>
          <Db>1</Db>
          <Db>1</Db>
          <Db>1</Db>
          <Db>1</Db>
          <Db>1</Db>
          <Db>1</Db>
          <Db>1</Db>
          <Db>1</Db>
          <Db>1</Db>
          <Db>1</Db>
          <Db>1</Db>
          <Db>1</Db>
          <Db>1</Db>
          <Db>1</Db>
          <Db>1</Db>
          <Db>1</Db>
          <Db>1</Db>
          <Db>1</Db>
          <Db>1</Db>
          <Db>1</Db>
          <Db>1</Db>
          <Db>1</Db>
          <Db>1</Db>
          <Db>1</Db>
          <Db>1</Db>
          <Db>1</Db>
          <Db>1</Db>
        </LST>
      </Obj>
      <Nil N="Statistics" />
      <Nil N="Weight" />
      <Nil N="PairScoring" />
      <Nil N="Annotations" />
      <Nil N="OriginalColumns" />
      <Nil N="Partitions" />
      <Nil N="GeneticCode" />
      <Obj N="Unit" RefId="12">
        <TNRef RefId="6" />
        <ToString>Character</ToString>
        <I32>0</I32>
      </Obj>
      <Obj N="Plan" RefId="13">
        <TN RefId="9">
          <T>MsaTools.AlignmentPlan</T>
          <T>System.Object</T>
        </TN>
        <ToString>Consistency</ToString>
        <Props>
          <Obj N="Route" RefId="14">
            <TN RefId="10">
              <T>MsaTools.AlignmentRoute</T>
              <T>System.Enum</T>
              <T>System.ValueType</T>
              <T>System.Object</T>
            </TN>
            <ToString>Consistency</ToString>
            <I32>3</I32>
          </Obj>
          <Obj N="Reasons" RefId="15">
            <TNRef RefId="7" />
            <LST>
              <S>DNA is aligned by the Accurate strategy, because there is a fitted model for it.</S>
              <S>The 2 distinct sequences are joined by consistency.</S>
              <S>Seeds are not used, because the identity is 77%, which is under 83%.</S>
              <S>The audit found fault with the first result, so rows were joined again by shared blocks.</S>
            </LST>
          </Obj>
        </Props>
      </Obj>
      <Obj N="Findings" RefId="16">
        <TN RefId="11">
          <T>MsaTools.Foundation.Runtime.Values+ValueList`1[[MsaTools.AlignmentFinding, MsaTools.Core, Version=1.0.0.0, Culture=neutral, PublicKeyToken=null]]</T>
          <T>System.Collections.ObjectModel.ReadOnlyCollection`1[[MsaTools.AlignmentFinding, MsaTools.Core, Version=1.0.0.0, Culture=neutral, PublicKeyToken=null]]</T>
          <T>System.Object</T>
        </TN>
        <LST>
          <Obj RefId="17">
            <TN RefId="12">
              <T>MsaTools.AlignmentFinding</T>
              <T>System.Object</T>
            </TN>
            <ToString>Positions 101 to 180 of 'inverted' match 'reference' on the other strand, which columns cannot show.</ToString>
            <Props>
              <Obj N="Kind" RefId="18">
                <TN RefId="13">
                  <T>MsaTools.FindingKind</T>
                  <T>System.Enum</T>
                  <T>System.ValueType</T>
                  <T>System.Object</T>
                </TN>
                <ToString>Inversion</ToString>
                <I32>1</I32>
              </Obj>
              <S N="Name">inverted</S>
              <I32 N="Start">101</I32>
              <I32 N="End">180</I32>
              <S N="Message">Positions 101 to 180 of 'inverted' match 'reference' on the other strand, which columns cannot show.</S>
            </Props>
          </Obj>
        </LST>
      </Obj>
    </Props>
    <MS>
      <MS N="MsaToolsParts">
        <Obj N="Rows" RefId="19">
          <TN RefId="14">
            <T>MsaTools.AlignedRow[]</T>
            <T>System.Array</T>
            <T>System.Object</T>
          </TN>
          <LST>
            <Ref RefId="5" />
            <Ref RefId="8" />
          </LST>
        </Obj>
        <Ref N="Scoring" RefId="1" />
        <Nil N="PairScoring" />
        <Nil N="Statistics" />
        <Obj N="Plan" RefId="20">
          <TN RefId="15">
            <T>System.String[]</T>
            <T>System.Array</T>
            <T>System.Object</T>
          </TN>
          <LST>
            <S>Consistency</S>
            <S>DNA is aligned by the Accurate strategy, because there is a fitted model for it.</S>
            <S>The 2 distinct sequences are joined by consistency.</S>
            <S>Seeds are not used, because the identity is 77%, which is under 83%.</S>
            <S>The audit found fault with the first result, so rows were joined again by shared blocks.</S>
          </LST>
        </Obj>
        <Obj N="Findings" RefId="21">
          <TN RefId="16">
            <T>MsaTools.AlignmentFinding[]</T>
            <T>System.Array</T>
            <T>System.Object</T>
          </TN>
          <LST>
            <Ref RefId="17" />
          </LST>
        </Obj>
        <Nil N="Partitions" />
        <Nil N="Seal" />
      </MS>
    </MS>
  </Obj>
</Objs>