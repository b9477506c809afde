<Objs Version="1.1.0.1" xmlns="http://schemas.microsoft.com/powershell/2004/04">
  <Obj RefId="0">
    <TN RefId="0">
      <T>MsaTools.Alignment</T>
      <T>System.Object</T>
    </TN>
    <ToString>7 rows, 160 columns, score 76, bound 68 (Exact, unit cost): Seq1 GATTACAGCTTGACCGTAAGTCCATGCAAGTTCGGATCTAGGCTAACGTT-CGCGGATTACAGCTTGACCGTAAGTCCATGCAAGTTCGGATCTAGGCTA…; Seq2 GATTACAGCTTGACCGTAAGTCCATGCAAGTTCGGATCTAGGCTAACGTTACGC-GATTACAGCTTGACCGTAAGTCCATGCAAGTTCGGATCTAGGCTA…; Seq3 GATTACAGCTTGACCGTAAGTCCATGCAAGTTCGGATCTAGGCTAACGTTGCGA-GATTACAGCTTGACCGTAAGTCCATGCAAGTTCGGATCTAGGCTA…; Seq4 GATTACAGCTTGACCGTAAGTCCATGCAAGTTCGGATCTAGGCTAACGTT-CGCGGATTACAGCTTGACCGTAAGTCCATGCAAGTTCGGATCTAGGCTA…; Seq5 GATTACAGCTTGACCGTAAGTCCATGCAAGTTCGGATCTAGGCTAACGTTACGC-GATTACAGCTTGACCGTAAGTCCATGCAAGTTCGGATCTAGGCTA…; Seq6 GATTACAGCTTGACCGTAAGTCCATGCAAGTTCGGATCTAGGCTAACGTTGCGA-GATTACAGCTTGACCGTAAGTCCATGCAAGTTCGGATCTAGGCTA…; Seq7 GATTACAGCTTGACCGTAAGTCCATGCAAGTTCGGATCTAGGCTAACGTT-CGA-GATTACAGCTTGACCGTAAGTCCATGCAAGTTCGGATCTAGGCTA…; … #8629f720</ToString>
    <Props>
      <Nil N="Source" />
      <S N="Method">Exact</S>
      <I32 N="Count">7</I32>
      <I32 N="Length">160</I32>
      <Db N="Score">76</Db>
      <Db N="Bound">68</Db>
      <B N="IsOptimal">false</B>
      <Nil N="Guarantee" />
      <Nil N="Center" />
      <Obj N="Scoring" RefId="1">
        <TN RefId="1">
          <T>MsaTools.ScoringScheme</T>
          <T>System.Object</T>
        </TN>
        <ToString>unit cost</ToString>
        <Props>
          <Obj N="Objective" RefId="2">
            <TN RefId="2">
              <T>MsaTools.Objective</T>
              <T>System.Enum</T>
              <T>System.ValueType</T>
              <T>System.Object</T>
            </TN>
            <ToString>Minimize</ToString>
            <I32>0</I32>
          </Obj>
          <Nil N="Matrix" />
          <Db N="Match">0</Db>
          <Db N="Mismatch">1</Db>
          <Db N="GapOpen">0</Db>
          <Db N="GapExtend">1</Db>
          <Db N="EndGapOpen">0</Db>
          <Db N="EndGapExtend">1</Db>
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
          <B N="IsMetric">true</B>
          <Nil N="MetricViolation" />
          <Nil N="MatrixText" />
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
            <ToString>GATTACAGCTTGACCGTAAGTCCATGCAAGTTCGGATCTAGGCTAACGTT-CGCGGATTACAGCTTGACCGTAAGTCCATGCAAGTTCGGATCTAGGCTAACGTT-CGCGGATTACAGCTTGACCGTAAGTCCATGCAAGTTCGGATCTAGGCTAACGTT</ToString>
            <Props>
              <S N="Name">Seq1</S>
              <S N="Description"></S>
              <S N="Aligned">GATTACAGCTTGACCGTAAGTCCATGCAAGTTCGGATCTAGGCTAACGTT-CGCGGATTACAGCTTGACCGTAAGTCCATGCAAGTTCGGATCTAGGCTAACGTT-CGCGGATTACAGCTTGACCGTAAGTCCATGCAAGTTCGGATCTAGGCTAACGTT</S>
              <S N="Residues">GATTACAGCTTGACCGTAAGTCCATGCAAGTTCGGATCTAGGCTAACGTTCGCGGATTACAGCTTGACCGTAAGTCCATGCAAGTTCGGATCTAGGCTAACGTTCGCGGATTACAGCTTGACCGTAAGTCCATGCAAGTTCGGATCTAGGCTAACGTT</S>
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
              <I32 N="End">158</I32>
              <Nil N="Positions" />
              <B N="IsReversed">false</B>
              <I32 N="Rotation">0</I32>
              <Nil N="Frameshifts" />
              <Nil N="InnerStops" />
              <S N="GapColumns">51,106</S>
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
                  <S>G</S>
                  <S>A</S>
                  <S>T</S>
                  <S>T</S>
                  <S>A</S>
                  <S>C</S>
                  <S>A</S>
                  <S>G</S>
                  <S>C</S>
                  <S>T</S>
                  <S>T</S>
                  <S>G</S>
                  <S>A</S>
                  <S>C</S>
                  <S>C</S>
                  <S>G</S>
                  <S>T</S>
                  <S>A</S>
                  <S>A</S>
                  <S>G</S>
                  <S>T</S>
                  <S>C</S>
                  <S>C</S>
                  <S>A</S>
                  <S>T</S>
                  <S>G</S>
                  <S>C</S>
                  <S>A</S>
                  <S>A</S>
                  <S>G</S>
                  <S>T</S>
                  <S>T</S>
                  <S>C</S>
                  <S>G</S>
                  <S>G</S>
                  <S>A</S>
                  <S>T</S>
                  <S>C</S>
                  <S>T</S>
                  <S>A</S>
                  <S>G</S>
                  <S>G</S>
                  <S>C</S>
                  <S>T</S>
                  <S>A</S>
                  <S>A</S>
                  <S>C</S>
                  <S>G</S>
                  <S>T</S>
                  <S>T</S>
                  <Nil />
                  <S>C</S>
                  <S>G</S>
                  <S>C</S>
                  <S>G</S>
                  <S>G</S>
                  <S>A</S>
                  <S>T</S>
                  <S>T</S>
                  <S>A</S>
                  <S>C</S>
                  <S>A</S>
                  <S>G</S>
                  <S>C</S>
                  <S>T</S>
                  <S>T</S>
                  <S>G</S>
                  <S>A</S>
                  <S>C</S>
                  <S>C</S>
                  <S>G</S>
                  <S>T</S>
                  <S>A</S>
                  <S>A</S>
                  <S>G</S>
                  <S>T</S>
                  <S>C</S>
                  <S>C</S>
                  <S>A</S>
                  <S>T</S>
                  <S>G</S>
                  <S>C</S>
                  <S>A</S>
                  <S>A</S>
                  <S>G</S>
                  <S>T</S>
                  <S>T</S>
                  <S>C</S>
                  <S>G</S>
                  <S>G</S>
                  <S>A</S>
                  <S>T</S>
                  <S>C</S>
                  <S>T</S>
                  <S>A</S>
                  <S>G</S>
                  <S>G</S>
                  <S>C</S>
                  <S>T</S>
                  <S>A</S>
                  <S>A</S>
                  <S>C</S>
                  <S>G</S>
                  <S>T</S>
                  <S>T</S>
                  <Nil />
                  <S>C</S>
                  <S>G</S>
                  <S>C</S>
                  <S>G</S>
                  <S>G</S>
                  <S>A</S>
                  <S>T</S>
                  <S>T</S>
                  <S>A</S>
                  <S>C</S>
                  <S>A</S>
                  <S>G</S>
                  <S>C</S>
                  <S>T</S>
                  <S>T</S>
                  <S>G</S>
                  <S>A</S>
                  <S>C</S>
                  <S>C</S>
                  <S>G</S>
                  <S>T</S>
                  <S>A</S>
                  <S>A</S>
                  <S>G</S>
                  <S>T</S>
                  <S>C</S>
                  <S>C</S>
                  <S>A</S>
                  <S>T</S>
                  <S>G</S>
                  <S>C</S>
                  <S>A</S>
                  <S>A</S>
                  <S>G</S>
                  <S>T</S>
                  <S>T</S>
                  <S>C</S>
                  <S>G</S>
                  <S>G</S>
                  <S>A</S>
                  <S>T</S>
                  <S>C</S>
                  <S>T</S>
                  <S>A</S>
                  <S>G</S>
                  <S>G</S>
                  <S>C</S>
                  <S>T</S>
                  <S>A</S>
                  <S>A</S>
                  <S>C</S>
                  <S>G</S>
                  <S>T</S>
                  <S>T</S>
                </LST>
              </Obj>
            </MS>
          </Obj>
          <Obj RefId="8">
            <TNRef RefId="5" />
            <ToString>GATTACAGCTTGACCGTAAGTCCATGCAAGTTCGGATCTAGGCTAACGTTACGC-GATTACAGCTTGACCGTAAGTCCATGCAAGTTCGGATCTAGGCTAACGTTACGC-GATTACAGCTTGACCGTAAGTCCATGCAAGTTCGGATCTAGGCTAACGTT</ToString>
            <Props>
              <S N="Name">Seq2</S>
              <S N="Description"></S>
              <S N="Aligned">GATTACAGCTTGACCGTAAGTCCATGCAAGTTCGGATCTAGGCTAACGTTACGC-GATTACAGCTTGACCGTAAGTCCATGCAAGTTCGGATCTAGGCTAACGTTACGC-GATTACAGCTTGACCGTAAGTCCATGCAAGTTCGGATCTAGGCTAACGTT</S>
              <S N="Residues">GATTACAGCTTGACCGTAAGTCCATGCAAGTTCGGATCTAGGCTAACGTTACGCGATTACAGCTTGACCGTAAGTCCATGCAAGTTCGGATCTAGGCTAACGTTACGCGATTACAGCTTGACCGTAAGTCCATGCAAGTTCGGATCTAGGCTAACGTT</S>
              <Obj N="Unit" RefId="9">
                <TNRef RefId="6" />
                <ToString>Character</ToString>
                <I32>0</I32>
              </Obj>
              <I32 N="Start">1</I32>
              <I32 N="End">158</I32>
              <Nil N="Positions" />
              <B N="IsReversed">false</B>
              <I32 N="Rotation">0</I32>
              <Nil N="Frameshifts" />
              <Nil N="InnerStops" />
              <S N="GapColumns">55,110</S>
              <Nil N="Insertions" />
            </Props>
            <MS>
              <Obj N="Cells" RefId="10">
                <TNRef RefId="7" />
                <LST>
                  <S>G</S>
                  <S>A</S>
                  <S>T</S>
                  <S>T</S>
                  <S>A</S>
                  <S>C</S>
                  <S>A</S>
                  <S>G</S>
                  <S>C</S>
                  <S>T</S>
                  <S>T</S>
                  <S>G</S>
                  <S>A</S>
                  <S>C</S>
                  <S>C</S>
                  <S>G</S>
                  <S>T</S>
                  <S>A</S>
                  <S>A</S>
                  <S>G</S>
                  <S>T</S>
                  <S>C</S>
                  <S>C</S>
                  <S>A</S>
                  <S>T</S>
                  <S>G</S>
                  <S>C</S>
                  <S>A</S>
                  <S>A</S>
                  <S>G</S>
                  <S>T</S>
                  <S>T</S>
                  <S>C</S>
                  <S>G</S>
                  <S>G</S>
                  <S>A</S>
                  <S>T</S>
                  <S>C</S>
                  <S>T</S>
                  <S>A</S>
                  <S>G</S>
                  <S>G</S>
                  <S>C</S>
                  <S>T</S>
                  <S>A</S>
                  <S>A</S>
                  <S>C</S>
                  <S>G</S>
                  <S>T</S>
                  <S>T</S>
                  <S>A</S>
                  <S>C</S>
                  <S>G</S>
                  <S>C</S>
                  <Nil />
                  <S>G</S>
                  <S>A</S>
                  <S>T</S>
                  <S>T</S>
                  <S>A</S>
                  <S>C</S>
                  <S>A</S>
                  <S>G</S>
                  <S>C</S>
                  <S>T</S>
                  <S>T</S>
                  <S>G</S>
                  <S>A</S>
                  <S>C</S>
                  <S>C</S>
                  <S>G</S>
                  <S>T</S>
                  <S>A</S>
                  <S>A</S>
                  <S>G</S>
                  <S>T</S>
                  <S>C</S>
                  <S>C</S>
                  <S>A</S>
                  <S>T</S>
                  <S>G</S>
                  <S>C</S>
                  <S>A</S>
                  <S>A</S>
                  <S>G</S>
                  <S>T</S>
                  <S>T</S>
                  <S>C</S>
                  <S>G</S>
                  <S>G</S>
                  <S>A</S>
                  <S>T</S>
                  <S>C</S>
                  <S>T</S>
                  <S>A</S>
                  <S>G</S>
                  <S>G</S>
                  <S>C</S>
                  <S>T</S>
                  <S>A</S>
                  <S>A</S>
                  <S>C</S>
                  <S>G</S>
                  <S>T</S>
                  <S>T</S>
                  <S>A</S>
                  <S>C</S>
                  <S>G</S>
                  <S>C</S>
                  <Nil />
                  <S>G</S>
                  <S>A</S>
                  <S>T</S>
                  <S>T</S>
                  <S>A</S>
                  <S>C</S>
                  <S>A</S>
                  <S>G</S>
                  <S>C</S>
                  <S>T</S>
                  <S>T</S>
                  <S>G</S>
                  <S>A</S>
                  <S>C</S>
                  <S>C</S>
                  <S>G</S>
                  <S>T</S>
                  <S>A</S>
                  <S>A</S>
                  <S>G</S>
                  <S>T</S>
                  <S>C</S>
                  <S>C</S>
                  <S>A</S>
                  <S>T</S>
                  <S>G</S>
                  <S>C</S>
                  <S>A</S>
                  <S>A</S>
                  <S>G</S>
                  <S>T</S>
                  <S>T</S>
                  <S>C</S>
                  <S>G</S>
                  <S>G</S>
                  <S>A</S>
                  <S>T</S>
                  <S>C</S>
                  <S>T</S>
                  <S>A</S>
                  <S>G</S>
                  <S>G</S>
                  <S>C</S>
                  <S>T</S>
                  <S>A</S>
                  <S>A</S>
                  <S>C</S>
                  <S>G</S>
                  <S>T</S>
                  <S>T</S>
                </LST>
              </Obj>
            </MS>
          </Obj>
          <Obj RefId="11">
            <TNRef RefId="5" />
            <ToString>GATTACAGCTTGACCGTAAGTCCATGCAAGTTCGGATCTAGGCTAACGTTGCGA-GATTACAGCTTGACCGTAAGTCCATGCAAGTTCGGATCTAGGCTAACGTTGCGA-GATTACAGCTTGACCGTAAGTCCATGCAAGTTCGGATCTAGGCTAACGTT</ToString>
            <Props>
              <S N="Name">Seq3</S>
              <S N="Description"></S>
              <S N="Aligned">GATTACAGCTTGACCGTAAGTCCATGCAAGTTCGGATCTAGGCTAACGTTGCGA-GATTACAGCTTGACCGTAAGTCCATGCAAGTTCGGATCTAGGCTAACGTTGCGA-GATTACAGCTTGACCGTAAGTCCATGCAAGTTCGGATCTAGGCTAACGTT</S>
              <S N="Residues">GATTACAGCTTGACCGTAAGTCCATGCAAGTTCGGATCTAGGCTAACGTTGCGAGATTACAGCTTGACCGTAAGTCCATGCAAGTTCGGATCTAGGCTAACGTTGCGAGATTACAGCTTGACCGTAAGTCCATGCAAGTTCGGATCTAGGCTAACGTT</S>
              <Obj N="Unit" RefId="12">
                <TNRef RefId="6" />
                <ToString>Character</ToString>
                <I32>0</I32>
              </Obj>
              <I32 N="Start">1</I32>
              <I32 N="End">158</I32>
              <Nil N="Positions" />
              <B N="IsReversed">false</B>
              <I32 N="Rotation">0</I32>
              <Nil N="Frameshifts" />
              <Nil N="InnerStops" />
              <S N="GapColumns">55,110</S>
              <Nil N="Insertions" />
            </Props>
            <MS>
              <Obj N="Cells" RefId="13">
                <TNRef RefId="7" />
                <LST>
                  <S>G</S>
                  <S>A</S>
                  <S>T</S>
                  <S>T</S>
                  <S>A</S>
                  <S>C</S>
                  <S>A</S>
                  <S>G</S>
                  <S>C</S>
                  <S>T</S>
                  <S>T</S>
                  <S>G</S>
                  <S>A</S>
                  <S>C</S>
                  <S>C</S>
                  <S>G</S>
                  <S>T</S>
                  <S>A</S>
                  <S>A</S>
                  <S>G</S>
                  <S>T</S>
                  <S>C</S>
                  <S>C</S>
                  <S>A</S>
                  <S>T</S>
                  <S>G</S>
                  <S>C</S>
                  <S>A</S>
                  <S>A</S>
                  <S>G</S>
                  <S>T</S>
                  <S>T</S>
                  <S>C</S>
                  <S>G</S>
                  <S>G</S>
                  <S>A</S>
                  <S>T</S>
                  <S>C</S>
                  <S>T</S>
                  <S>A</S>
                  <S>G</S>
                  <S>G</S>
                  <S>C</S>
                  <S>T</S>
                  <S>A</S>
                  <S>A</S>
                  <S>C</S>
                  <S>G</S>
                  <S>T</S>
                  <S>T</S>
                  <S>G</S>
                  <S>C</S>
                  <S>G</S>
                  <S>A</S>
                  <Nil />
                  <S>G</S>
                  <S>A</S>
                  <S>T</S>
                  <S>T</S>
                  <S>A</S>
                  <S>C</S>
                  <S>A</S>
                  <S>G</S>
                  <S>C</S>
                  <S>T</S>
                  <S>T</S>
                  <S>G</S>
                  <S>A</S>
                  <S>C</S>
                  <S>C</S>
                  <S>G</S>
                  <S>T</S>
                  <S>A</S>
                  <S>A</S>
                  <S>G</S>
                  <S>T</S>
                  <S>C</S>
                  <S>C</S>
                  <S>A</S>
                  <S>T</S>
                  <S>G</S>
                  <S>C</S>
                  <S>A</S>
                  <S>A</S>
                  <S>G</S>
                  <S>T</S>
                  <S>T</S>
                  <S>C</S>
                  <S>G</S>
                  <S>G</S>
                  <S>A</S>
                  <S>T</S>
                  <S>C</S>
                  <S>T</S>
                  <S>A</S>
                  <S>G</S>
                  <S>G</S>
                  <S>C</S>
                  <S>T</S>
                  <S>A</S>
                  <S>A</S>
                  <S>C</S>
                  <S>G</S>
                  <S>T</S>
                  <S>T</S>
                  <S>G</S>
                  <S>C</S>
                  <S>G</S>
                  <S>A</S>
                  <Nil />
                  <S>G</S>
                  <S>A</S>
                  <S>T</S>
                  <S>T</S>
                  <S>A</S>
                  <S>C</S>
                  <S>A</S>
                  <S>G</S>
                  <S>C</S>
                  <S>T</S>
                  <S>T</S>
                  <S>G</S>
                  <S>A</S>
                  <S>C</S>
                  <S>C</S>
                  <S>G</S>
                  <S>T</S>
                  <S>A</S>
                  <S>A</S>
                  <S>G</S>
                  <S>T</S>
                  <S>C</S>
                  <S>C</S>
                  <S>A</S>
                  <S>T</S>
                  <S>G</S>
                  <S>C</S>
                  <S>A</S>
                  <S>A</S>
                  <S>G</S>
                  <S>T</S>
                  <S>T</S>
                  <S>C</S>
                  <S>G</S>
                  <S>G</S>
                  <S>A</S>
                  <S>T</S>
                  <S>C</S>
                  <S>T</S>
                  <S>A</S>
                  <S>G</S>
                  <S>G</S>
                  <S>C</S>
                  <S>T</S>
                  <S>A</S>
                  <S>A</S>
                  <S>C</S>
                  <S>G</S>
                  <S>T</S>
                  <S>T</S>
                </LST>
              </Obj>
            </MS>
          </Obj>
          <Obj RefId="14">
            <TNRef RefId="5" />
            <ToString>GATTACAGCTTGACCGTAAGTCCATGCAAGTTCGGATCTAGGCTAACGTT-CGCGGATTACAGCTTGACCGTAAGTCCATGCAAGTTCGGATCTAGGCTAACGTT-CGCGGATTACAGCTTGACCGTAAGTCCATGCAAGTTCGGATCTAGGCTAACGTT</ToString>
            <Props>
              <S N="Name">Seq4</S>
              <S N="Description"></S>
              <S N="Aligned">GATTACAGCTTGACCGTAAGTCCATGCAAGTTCGGATCTAGGCTAACGTT-CGCGGATTACAGCTTGACCGTAAGTCCATGCAAGTTCGGATCTAGGCTAACGTT-CGCGGATTACAGCTTGACCGTAAGTCCATGCAAGTTCGGATCTAGGCTAACGTT</S>
              <S N="Residues">GATTACAGCTTGACCGTAAGTCCATGCAAGTTCGGATCTAGGCTAACGTTCGCGGATTACAGCTTGACCGTAAGTCCATGCAAGTTCGGATCTAGGCTAACGTTCGCGGATTACAGCTTGACCGTAAGTCCATGCAAGTTCGGATCTAGGCTAACGTT</S>
              <Obj N="Unit" RefId="15">
                <TNRef RefId="6" />
                <ToString>Character</ToString>
                <I32>0</I32>
              </Obj>
              <I32 N="Start">1</I32>
              <I32 N="End">158</I32>
              <Nil N="Positions" />
              <B N="IsReversed">false</B>
              <I32 N="Rotation">0</I32>
              <Nil N="Frameshifts" />
              <Nil N="InnerStops" />
              <S N="GapColumns">51,106</S>
              <Nil N="Insertions" />
            </Props>
            <MS>
              <Obj N="Cells" RefId="16">
                <TNRef RefId="7" />
                <LST>
                  <S>G</S>
                  <S>A</S>
                  <S>T</S>
                  <S>T</S>
                  <S>A</S>
                  <S>C</S>
                  <S>A</S>
                  <S>G</S>
                  <S>C</S>
                  <S>T</S>
                  <S>T</S>
                  <S>G</S>
                  <S>A</S>
                  <S>C</S>
                  <S>C</S>
                  <S>G</S>
                  <S>T</S>
                  <S>A</S>
                  <S>A</S>
                  <S>G</S>
                  <S>T</S>
                  <S>C</S>
                  <S>C</S>
                  <S>A</S>
                  <S>T</S>
                  <S>G</S>
                  <S>C</S>
                  <S>A</S>
                  <S>A</S>
                  <S>G</S>
                  <S>T</S>
                  <S>T</S>
                  <S>C</S>
                  <S>G</S>
                  <S>G</S>
                  <S>A</S>
                  <S>T</S>
                  <S>C</S>
                  <S>T</S>
                  <S>A</S>
                  <S>G</S>
                  <S>G</S>
                  <S>C</S>
                  <S>T</S>
                  <S>A</S>
                  <S>A</S>
                  <S>C</S>
                  <S>G</S>
                  <S>T</S>
                  <S>T</S>
                  <Nil />
                  <S>C</S>
                  <S>G</S>
                  <S>C</S>
                  <S>G</S>
                  <S>G</S>
                  <S>A</S>
                  <S>T</S>
                  <S>T</S>
                  <S>A</S>
                  <S>C</S>
                  <S>A</S>
                  <S>G</S>
                  <S>C</S>
                  <S>T</S>
                  <S>T</S>
                  <S>G</S>
                  <S>A</S>
                  <S>C</S>
                  <S>C</S>
                  <S>G</S>
                  <S>T</S>
                  <S>A</S>
                  <S>A</S>
                  <S>G</S>
                  <S>T</S>
                  <S>C</S>
                  <S>C</S>
                  <S>A</S>
                  <S>T</S>
                  <S>G</S>
                  <S>C</S>
                  <S>A</S>
                  <S>A</S>
                  <S>G</S>
                  <S>T</S>
                  <S>T</S>
                  <S>C</S>
                  <S>G</S>
                  <S>G</S>
                  <S>A</S>
                  <S>T</S>
                  <S>C</S>
                  <S>T</S>
                  <S>A</S>
                  <S>G</S>
                  <S>G</S>
                  <S>C</S>
                  <S>T</S>
                  <S>A</S>
                  <S>A</S>
                  <S>C</S>
                  <S>G</S>
                  <S>T</S>
                  <S>T</S>
                  <Nil />
                  <S>C</S>
                  <S>G</S>
                  <S>C</S>
                  <S>G</S>
                  <S>G</S>
                  <S>A</S>
                  <S>T</S>
                  <S>T</S>
                  <S>A</S>
                  <S>C</S>
                  <S>A</S>
                  <S>G</S>
                  <S>C</S>
                  <S>T</S>
                  <S>T</S>
                  <S>G</S>
                  <S>A</S>
                  <S>C</S>
                  <S>C</S>
                  <S>G</S>
                  <S>T</S>
                  <S>A</S>
                  <S>A</S>
                  <S>G</S>
                  <S>T</S>
                  <S>C</S>
                  <S>C</S>
                  <S>A</S>
                  <S>T</S>
                  <S>G</S>
                  <S>C</S>
                  <S>A</S>
                  <S>A</S>
                  <S>G</S>
                  <S>T</S>
                  <S>T</S>
                  <S>C</S>
                  <S>G</S>
                  <S>G</S>
                  <S>A</S>
                  <S>T</S>
                  <S>C</S>
                  <S>T</S>
                  <S>A</S>
                  <S>G</S>
                  <S>G</S>
                  <S>C</S>
                  <S>T</S>
                  <S>A</S>
                  <S>A</S>
                  <S>C</S>
                  <S>G</S>
                  <S>T</S>
                  <S>T</S>
                </LST>
              </Obj>
            </MS>
          </Obj>
          <Obj RefId="17">
            <TNRef RefId="5" />
            <ToString>GATTACAGCTTGACCGTAAGTCCATGCAAGTTCGGATCTAGGCTAACGTTACGC-GATTACAGCTTGACCGTAAGTCCATGCAAGTTCGGATCTAGGCTAACGTTACGC-GATTACAGCTTGACCGTAAGTCCATGCAAGTTCGGATCTAGGCTAACGTT</ToString>
            <Props>
              <S N="Name">Seq5</S>
              <S N="Description"></S>
              <S N="Aligned">GATTACAGCTTGACCGTAAGTCCATGCAAGTTCGGATCTAGGCTAACGTTACGC-GATTACAGCTTGACCGTAAGTCCATGCAAGTTCGGATCTAGGCTAACGTTACGC-GATTACAGCTTGACCGTAAGTCCATGCAAGTTCGGATCTAGGCTAACGTT</S>
              <S N="Residues">GATTACAGCTTGACCGTAAGTCCATGCAAGTTCGGATCTAGGCTAACGTTACGCGATTACAGCTTGACCGTAAGTCCATGCAAGTTCGGATCTAGGCTAACGTTACGCGATTACAGCTTGACCGTAAGTCCATGCAAGTTCGGATCTAGGCTAACGTT</S>
              <Obj N="Unit" RefId="18">
                <TNRef RefId="6" />
                <ToString>Character</ToString>
                <I32>0</I32>
              </Obj>
              <I32 N="Start">1</I32>
              <I32 N="End">158</I32>
              <Nil N="Positions" />
              <B N="IsReversed">false</B>
              <I32 N="Rotation">0</I32>
              <Nil N="Frameshifts" />
              <Nil N="InnerStops" />
              <S N="GapColumns">55,110</S>
              <Nil N="Insertions" />
            </Props>
            <MS>
              <Obj N="Cells" RefId="19">
                <TNRef RefId="7" />
                <LST>
                  <S>G</S>
                  <S>A</S>
                  <S>T</S>
                  <S>T</S>
                  <S>A</S>
                  <S>C</S>
                  <S>A</S>
                  <S>G</S>
                  <S>C</S>
                  <S>T</S>
                  <S>T</S>
                  <S>G</S>
                  <S>A</S>
                  <S>C</S>
                  <S>C</S>
                  <S>G</S>
                  <S>T</S>
                  <S>A</S>
                  <S>A</S>
                  <S>G</S>
                  <S>T</S>
                  <S>C</S>
                  <S>C</S>
                  <S>A</S>
                  <S>T</S>
                  <S>G</S>
                  <S>C</S>
                  <S>A</S>
                  <S>A</S>
                  <S>G</S>
                  <S>T</S>
                  <S>T</S>
                  <S>C</S>
                  <S>G</S>
                  <S>G</S>
                  <S>A</S>
                  <S>T</S>
                  <S>C</S>
                  <S>T</S>
                  <S>A</S>
                  <S>G</S>
                  <S>G</S>
                  <S>C</S>
                  <S>T</S>
                  <S>A</S>
                  <S>A</S>
                  <S>C</S>
                  <S>G</S>
                  <S>T</S>
                  <S>T</S>
                  <S>A</S>
                  <S>C</S>
                  <S>G</S>
                  <S>C</S>
                  <Nil />
                  <S>G</S>
                  <S>A</S>
                  <S>T</S>
                  <S>T</S>
                  <S>A</S>
                  <S>C</S>
                  <S>A</S>
                  <S>G</S>
                  <S>C</S>
                  <S>T</S>
                  <S>T</S>
                  <S>G</S>
                  <S>A</S>
                  <S>C</S>
                  <S>C</S>
                  <S>G</S>
                  <S>T</S>
                  <S>A</S>
                  <S>A</S>
                  <S>G</S>
                  <S>T</S>
                  <S>C</S>
                  <S>C</S>
                  <S>A</S>
                  <S>T</S>
                  <S>G</S>
                  <S>C</S>
                  <S>A</S>
                  <S>A</S>
                  <S>G</S>
                  <S>T</S>
                  <S>T</S>
                  <S>C</S>
                  <S>G</S>
                  <S>G</S>
                  <S>A</S>
                  <S>T</S>
                  <S>C</S>
                  <S>T</S>
                  <S>A</S>
                  <S>G</S>
                  <S>G</S>
                  <S>C</S>
                  <S>T</S>
                  <S>A</S>
                  <S>A</S>
                  <S>C</S>
                  <S>G</S>
                  <S>T</S>
                  <S>T</S>
                  <S>A</S>
                  <S>C</S>
                  <S>G</S>
                  <S>C</S>
                  <Nil />
                  <S>G</S>
                  <S>A</S>
                  <S>T</S>
                  <S>T</S>
                  <S>A</S>
                  <S>C</S>
                  <S>A</S>
                  <S>G</S>
                  <S>C</S>
                  <S>T</S>
                  <S>T</S>
                  <S>G</S>
                  <S>A</S>
                  <S>C</S>
                  <S>C</S>
                  <S>G</S>
                  <S>T</S>
                  <S>A</S>
                  <S>A</S>
                  <S>G</S>
                  <S>T</S>
                  <S>C</S>
                  <S>C</S>
                  <S>A</S>
                  <S>T</S>
                  <S>G</S>
                  <S>C</S>
                  <S>A</S>
                  <S>A</S>
                  <S>G</S>
                  <S>T</S>
                  <S>T</S>
                  <S>C</S>
                  <S>G</S>
                  <S>G</S>
                  <S>A</S>
                  <S>T</S>
                  <S>C</S>
                  <S>T</S>
                  <S>A</S>
                  <S>G</S>
                  <S>G</S>
                  <S>C</S>
                  <S>T</S>
                  <S>A</S>
                  <S>A</S>
                  <S>C</S>
                  <S>G</S>
                  <S>T</S>
                  <S>T</S>
                </LST>
              </Obj>
            </MS>
          </Obj>
          <Obj RefId="20">
            <TNRef RefId="5" />
            <ToString>GATTACAGCTTGACCGTAAGTCCATGCAAGTTCGGATCTAGGCTAACGTTGCGA-GATTACAGCTTGACCGTAAGTCCATGCAAGTTCGGATCTAGGCTAACGTTGCGA-GATTACAGCTTGACCGTAAGTCCATGCAAGTTCGGATCTAGGCTAACGTT</ToString>
            <Props>
              <S N="Name">Seq6</S>
              <S N="Description"></S>
              <S N="Aligned">GATTACAGCTTGACCGTAAGTCCATGCAAGTTCGGATCTAGGCTAACGTTGCGA-GATTACAGCTTGACCGTAAGTCCATGCAAGTTCGGATCTAGGCTAACGTTGCGA-GATTACAGCTTGACCGTAAGTCCATGCAAGTTCGGATCTAGGCTAACGTT</S>
              <S N="Residues">GATTACAGCTTGACCGTAAGTCCATGCAAGTTCGGATCTAGGCTAACGTTGCGAGATTACAGCTTGACCGTAAGTCCATGCAAGTTCGGATCTAGGCTAACGTTGCGAGATTACAGCTTGACCGTAAGTCCATGCAAGTTCGGATCTAGGCTAACGTT</S>
              <Obj N="Unit" RefId="21">
                <TNRef RefId="6" />
                <ToString>Character</ToString>
                <I32>0</I32>
              </Obj>
              <I32 N="Start">1</I32>
              <I32 N="End">158</I32>
              <Nil N="Positions" />
              <B N="IsReversed">false</B>
              <I32 N="Rotation">0</I32>
              <Nil N="Frameshifts" />
              <Nil N="InnerStops" />
              <S N="GapColumns">55,110</S>
              <Nil N="Insertions" />
            </Props>
            <MS>
              <Obj N="Cells" RefId="22">
                <TNRef RefId="7" />
                <LST>
                  <S>G</S>
                  <S>A</S>
                  <S>T</S>
                  <S>T</S>
                  <S>A</S>
                  <S>C</S>
                  <S>A</S>
                  <S>G</S>
                  <S>C</S>
                  <S>T</S>
                  <S>T</S>
                  <S>G</S>
                  <S>A</S>
                  <S>C</S>
                  <S>C</S>
                  <S>G</S>
                  <S>T</S>
                  <S>A</S>
                  <S>A</S>
                  <S>G</S>
                  <S>T</S>
                  <S>C</S>
                  <S>C</S>
                  <S>A</S>
                  <S>T</S>
                  <S>G</S>
                  <S>C</S>
                  <S>A</S>
                  <S>A</S>
                  <S>G</S>
                  <S>T</S>
                  <S>T</S>
                  <S>C</S>
                  <S>G</S>
                  <S>G</S>
                  <S>A</S>
                  <S>T</S>
                  <S>C</S>
                  <S>T</S>
                  <S>A</S>
                  <S>G</S>
                  <S>G</S>
                  <S>C</S>
                  <S>T</S>
                  <S>A</S>
                  <S>A</S>
                  <S>C</S>
                  <S>G</S>
                  <S>T</S>
                  <S>T</S>
                  <S>G</S>
                  <S>C</S>
                  <S>G</S>
                  <S>A</S>
                  <Nil />
                  <S>G</S>
                  <S>A</S>
                  <S>T</S>
                  <S>T</S>
                  <S>A</S>
                  <S>C</S>
                  <S>A</S>
                  <S>G</S>
                  <S>C</S>
                  <S>T</S>
                  <S>T</S>
                  <S>G</S>
                  <S>A</S>
                  <S>C</S>
                  <S>C</S>
                  <S>G</S>
                  <S>T</S>
                  <S>A</S>
                  <S>A</S>
                  <S>G</S>
                  <S>T</S>
                  <S>C</S>
                  <S>C</S>
                  <S>A</S>
                  <S>T</S>
                  <S>G</S>
                  <S>C</S>
                  <S>A</S>
                  <S>A</S>
                  <S>G</S>
                  <S>T</S>
                  <S>T</S>
                  <S>C</S>
                  <S>G</S>
                  <S>G</S>
                  <S>A</S>
                  <S>T</S>
                  <S>C</S>
                  <S>T</S>
                  <S>A</S>
                  <S>G</S>
                  <S>G</S>
                  <S>C</S>
                  <S>T</S>
                  <S>A</S>
                  <S>A</S>
                  <S>C</S>
                  <S>G</S>
                  <S>T</S>
                  <S>T</S>
                  <S>G</S>
                  <S>C</S>
                  <S>G</S>
                  <S>A</S>
                  <Nil />
                  <S>G</S>
                  <S>A</S>
                  <S>T</S>
                  <S>T</S>
                  <S>A</S>
                  <S>C</S>
                  <S>A</S>
                  <S>G</S>
                  <S>C</S>
                  <S>T</S>
                  <S>T</S>
                  <S>G</S>
                  <S>A</S>
                  <S>C</S>
                  <S>C</S>
                  <S>G</S>
                  <S>T</S>
                  <S>A</S>
                  <S>A</S>
                  <S>G</S>
                  <S>T</S>
                  <S>C</S>
                  <S>C</S>
                  <S>A</S>
                  <S>T</S>
                  <S>G</S>
                  <S>C</S>
                  <S>A</S>
                  <S>A</S>
                  <S>G</S>
                  <S>T</S>
                  <S>T</S>
                  <S>C</S>
                  <S>G</S>
                  <S>G</S>
                  <S>A</S>
                  <S>T</S>
                  <S>C</S>
                  <S>T</S>
                  <S>A</S>
                  <S>G</S>
                  <S>G</S>
                  <S>C</S>
                  <S>T</S>
                  <S>A</S>
                  <S>A</S>
                  <S>C</S>
                  <S>G</S>
                  <S>T</S>
                  <S>T</S>
                </LST>
              </Obj>
            </MS>
          </Obj>
          <Obj RefId="23">
            <TNRef RefId="5" />
            <ToString>GATTACAGCTTGACCGTAAGTCCATGCAAGTTCGGATCTAGGCTAACGTT-CGA-GATTACAGCTTGACCGTAAGTCCATGCAAGTTCGGATCTAGGCTAACGTT-CGA-GATTACAGCTTGACCGTAAGTCCATGCAAGTTCGGATCTAGGCTAACGTT</ToString>
            <Props>
              <S N="Name">Seq7</S>
              <S N="Description"></S>
              <S N="Aligned">GATTACAGCTTGACCGTAAGTCCATGCAAGTTCGGATCTAGGCTAACGTT-CGA-GATTACAGCTTGACCGTAAGTCCATGCAAGTTCGGATCTAGGCTAACGTT-CGA-GATTACAGCTTGACCGTAAGTCCATGCAAGTTCGGATCTAGGCTAACGTT</S>
              <S N="Residues">GATTACAGCTTGACCGTAAGTCCATGCAAGTTCGGATCTAGGCTAACGTTCGAGATTACAGCTTGACCGTAAGTCCATGCAAGTTCGGATCTAGGCTAACGTTCGAGATTACAGCTTGACCGTAAGTCCATGCAAGTTCGGATCTAGGCTAACGTT</S>
              <Obj N="Unit" RefId="24">
                <TNRef RefId="6" />
                <ToString>Character</ToString>
                <I32>0</I32>
              </Obj>
              <I32 N="Start">1</I32>
              <I32 N="End">156</I32>
              <Nil N="Positions" />
              <B N="IsReversed">false</B>
              <I32 N="Rotation">0</I32>
              <Nil N="Frameshifts" />
              <Nil N="InnerStops" />
              <S N="GapColumns">51,55,106,110</S>
              <Nil N="Insertions" />
            </Props>
            <MS>
              <Obj N="Cells" RefId="25">
                <TNRef RefId="7" />
                <LST>
                  <S>G</S>
                  <S>A</S>
                  <S>T</S>
                  <S>T</S>
                  <S>A</S>
                  <S>C</S>
                  <S>A</S>
                  <S>G</S>
                  <S>C</S>
                  <S>T</S>
                  <S>T</S>
                  <S>G</S>
                  <S>A</S>
                  <S>C</S>
                  <S>C</S>
                  <S>G</S>
                  <S>T</S>
                  <S>A</S>
                  <S>A</S>
                  <S>G</S>
                  <S>T</S>
                  <S>C</S>
                  <S>C</S>
                  <S>A</S>
                  <S>T</S>
                  <S>G</S>
                  <S>C</S>
                  <S>A</S>
                  <S>A</S>
                  <S>G</S>
                  <S>T</S>
                  <S>T</S>
                  <S>C</S>
                  <S>G</S>
                  <S>G</S>
                  <S>A</S>
                  <S>T</S>
                  <S>C</S>
                  <S>T</S>
                  <S>A</S>
                  <S>G</S>
                  <S>G</S>
                  <S>C</S>
                  <S>T</S>
                  <S>A</S>
                  <S>A</S>
                  <S>C</S>
                  <S>G</S>
                  <S>T</S>
                  <S>T</S>
                  <Nil />
                  <S>C</S>
                  <S>G</S>
                  <S>A</S>
                  <Nil />
                  <S>G</S>
                  <S>A</S>
                  <S>T</S>
                  <S>T</S>
                  <S>A</S>
                  <S>C</S>
                  <S>A</S>
                  <S>G</S>
                  <S>C</S>
                  <S>T</S>
                  <S>T</S>
                  <S>G</S>
                  <S>A</S>
                  <S>C</S>
                  <S>C</S>
                  <S>G</S>
                  <S>T</S>
                  <S>A</S>
                  <S>A</S>
                  <S>G</S>
                  <S>T</S>
                  <S>C</S>
                  <S>C</S>
                  <S>A</S>
                  <S>T</S>
                  <S>G</S>
                  <S>C</S>
                  <S>A</S>
                  <S>A</S>
                  <S>G</S>
                  <S>T</S>
                  <S>T</S>
                  <S>C</S>
                  <S>G</S>
                  <S>G</S>
                  <S>A</S>
                  <S>T</S>
                  <S>C</S>
                  <S>T</S>
                  <S>A</S>
                  <S>G</S>
                  <S>G</S>
                  <S>C</S>
                  <S>T</S>
                  <S>A</S>
                  <S>A</S>
                  <S>C</S>
                  <S>G</S>
                  <S>T</S>
                  <S>T</S>
                  <Nil />
                  <S>C</S>
                  <S>G</S>
                  <S>A</S>
                  <Nil />
                  <S>G</S>
                  <S>A</S>
                  <S>T</S>
                  <S>T</S>
                  <S>A</S>
                  <S>C</S>
                  <S>A</S>
                  <S>G</S>
                  <S>C</S>
                  <S>T</S>
                  <S>T</S>
                  <S>G</S>
                  <S>A</S>
                  <S>C</S>
                  <S>C</S>
                  <S>G</S>
                  <S>T</S>
                  <S>A</S>
                  <S>A</S>
                  <S>G</S>
                  <S>T</S>
                  <S>C</S>
                  <S>C</S>
                  <S>A</S>
                  <S>T</S>
                  <S>G</S>
                  <S>C</S>
                  <S>A</S>
                  <S>A</S>
                  <S>G</S>
                  <S>T</S>
                  <S>T</S>
                  <S>C</S>
                  <S>G</S>
                  <S>G</S>
                  <S>A</S>
                  <S>T</S>
                  <S>C</S>
                  <S>T</S>
                  <S>A</S>
                  <S>G</S>
                  <S>G</S>
                  <S>C</S>
                  <S>T</S>
                  <S>A</S>
                  <S>A</S>
                  <S>C</S>
                  <S>G</S>
                  <S>T</S>
                  <S>T</S>
                </LST>
              </Obj>
            </MS>
          </Obj>
        </LST>
      </Obj>
      <Nil N="Confidence" />
      <Obj N="Statistics" RefId="26">
        <TN RefId="8">
          <T>MsaTools.SearchStatistics</T>
          <T>System.Object</T>
        </TN>
        <ToString>Auto, 0 nodes, 0 MB, 0.43 s</ToString>
        <Props>
          <S N="Algorithm">Auto</S>
          <I64 N="NodesExpanded">0</I64>
          <Db N="LatticeShare">0</Db>
          <I64 N="PeakMemory">0</I64>
          <Db N="Seconds">0.4308166</Db>
        </Props>
      </Obj>
      <Nil N="Weight" />
      <Nil N="PairScoring" />
      <Nil N="Annotations" />
      <Nil N="OriginalColumns" />
      <Nil N="Partitions" />
      <Nil N="GeneticCode" />
      <Obj N="Unit" RefId="27">
        <TNRef RefId="6" />
        <ToString>Character</ToString>
        <I32>0</I32>
      </Obj>
      <Obj N="Plan" RefId="28">
        <TN RefId="9">
          <T>MsaTools.AlignmentPlan</T>
          <T>System.Object</T>
        </TN>
        <ToString>Exact</ToString>
        <Props>
          <Obj N="Route" RefId="29">
            <TN RefId="10">
              <T>MsaTools.AlignmentRoute</T>
              <T>System.Enum</T>
              <T>System.ValueType</T>
              <T>System.Object</T>
            </TN>
            <ToString>Exact</ToString>
            <I32>10</I32>
          </Obj>
          <Obj N="Reasons" RefId="30">
            <TNRef RefId="7" />
            <LST>
              <S>The search works on the stretches where pairs disagree, as there are 7 sequences of up to 158 symbols.</S>
              <S>It starts from the better of a star and a progressive alignment.</S>
            </LST>
          </Obj>
        </Props>
      </Obj>
      <Obj N="Findings" RefId="31">
        <TN RefId="11">
          <T>MsaTools.Foundation.Runtime.Values+ValueList`1[[MsaTools.AlignmentFinding, MsaTools.Core, Version=1.0.0.0, Culture=neutral, PublicKeyToken=null]]</T>
          <T>System.Collections.ObjectModel.ReadOnlyCollection`1[[MsaTools.AlignmentFinding, MsaTools.Core, Version=1.0.0.0, Culture=neutral, PublicKeyToken=null]]</T>
          <T>System.Object</T>
        </TN>
        <LST />
      </Obj>
      <Obj N="Unsettled" RefId="32">
        <TN RefId="12">
          <T>MsaTools.Foundation.Runtime.Values+ValueList`1[[MsaTools.UnsettledRange, MsaTools.Core, Version=1.0.0.0, Culture=neutral, PublicKeyToken=null]]</T>
          <T>System.Collections.ObjectModel.ReadOnlyCollection`1[[MsaTools.UnsettledRange, MsaTools.Core, Version=1.0.0.0, Culture=neutral, PublicKeyToken=null]]</T>
          <T>System.Object</T>
        </TN>
        <LST>
          <Obj RefId="33">
            <TN RefId="13">
              <T>MsaTools.UnsettledRange</T>
              <T>System.Object</T>
            </TN>
            <ToString>43-63</ToString>
            <Props>
              <I32 N="Start">43</I32>
              <I32 N="End">63</I32>
              <Db N="Gap">4</Db>
            </Props>
          </Obj>
          <Obj RefId="34">
            <TNRef RefId="13" />
            <ToString>98-118</ToString>
            <Props>
              <I32 N="Start">98</I32>
              <I32 N="End">118</I32>
              <Db N="Gap">4</Db>
            </Props>
          </Obj>
        </LST>
      </Obj>
    </Props>
    <MS>
      <MS N="MsaToolsParts">
        <Obj N="Rows" RefId="35">
          <TN RefId="14">
            <T>MsaTools.AlignedRow[]</T>
            <T>System.Array</T>
            <T>System.Object</T>
          </TN>
          <LST>
            <Ref RefId="5" />
            <Ref RefId="8" />
            <Ref RefId="11" />
            <Ref RefId="14" />
            <Ref RefId="17" />
            <Ref RefId="20" />
            <Ref RefId="23" />
          </LST>
        </Obj>
        <Ref N="Scoring" RefId="1" />
        <Nil N="PairScoring" />
        <Ref N="Statistics" RefId="26" />
        <Obj N="Plan" RefId="36">
          <TN RefId="15">
            <T>System.String[]</T>
            <T>System.Array</T>
            <T>System.Object</T>
          </TN>
          <LST>
            <S>Exact</S>
            <S>The search works on the stretches where pairs disagree, as there are 7 sequences of up to 158 symbols.</S>
            <S>It starts from the better of a star and a progressive alignment.</S>
          </LST>
        </Obj>
        <Obj N="Findings" RefId="37">
          <TN RefId="16">
            <T>MsaTools.AlignmentFinding[]</T>
            <T>System.Array</T>
            <T>System.Object</T>
          </TN>
          <LST />
        </Obj>
        <Obj N="Unsettled" RefId="38">
          <TN RefId="17">
            <T>MsaTools.UnsettledRange[]</T>
            <T>System.Array</T>
            <T>System.Object</T>
          </TN>
          <LST>
            <Ref RefId="33" />
            <Ref RefId="34" />
          </LST>
        </Obj>
        <Nil N="Partitions" />
        <Obj N="Seal" RefId="39">
          <TN RefId="18">
            <T>MsaTools.Model.Alignments.CertificateDigest</T>
            <T>System.Object</T>
          </TN>
          <ToString>61F938EA83C7F26791161F3109CF50DEEF885892B282ACE7F0DDC5C8FF48254D</ToString>
        </Obj>
      </MS>
    </MS>
  </Obj>
</Objs>