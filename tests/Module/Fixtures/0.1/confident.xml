<Objs Version="1.1.0.1" xmlns="http://schemas.microsoft.com/powershell/2004/04">
  <Obj RefId="0">
    <TN RefId="0">
      <T>MsaTools.Alignment</T>
      <T>System.Object</T>
    </TN>
    <ToString>3 rows, 11 columns, score 78</ToString>
    <Props>
      <Nil N="Source" />
      <S N="Method">Accurate</S>
      <I32 N="Count">3</I32>
      <I32 N="Length">11</I32>
      <Db N="Score">78</Db>
      <Nil N="Bound" />
      <B N="IsOptimal">false</B>
      <Nil N="Guarantee" />
      <Nil N="Center" />
      <Obj N="Scoring" RefId="1">
        <TN RefId="1">
          <T>MsaTools.ScoringScheme</T>
          <T>System.Object</T>
        </TN>
        <ToString>BLOSUM62, gap 11/1</ToString>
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
          <S N="Matrix">BLOSUM62</S>
          <Nil N="Match" />
          <Nil N="Mismatch" />
          <Db N="GapOpen">11</Db>
          <Db N="GapExtend">1</Db>
          <Db N="EndGapOpen">11</Db>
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
          <B N="IsMetric">false</B>
          <S N="MetricViolation">It is a similarity, not a cost.</S>
          <S N="MatrixText">A R N D C Q E G H I L K M F P S T W Y V B Z X *_x000A_A 4 -1 -2 -2 0 -1 -1 0 -2 -1 -1 -1 -1 -2 -1 1 0 -3 -2 0 -2 -1 0 -4_x000A_R -1 5 0 -2 -3 1 0 -2 0 -3 -2 2 -1 -3 -2 -1 -1 -3 -2 -3 -1 0 -1 -4_x000A_N -2 0 6 1 -3 0 0 0 1 -3 -3 0 -2 -3 -2 1 0 -4 -2 -3 3 0 -1 -4_x000A_D -2 -2 1 6 -3 0 2 -1 -1 -3 -4 -1 -3 -3 -1 0 -1 -4 -3 -3 4 1 -1 -4_x000A_C 0 -3 -3 -3 9 -3 -4 -3 -3 -1 -1 -3 -1 -2 -3 -1 -1 -2 -2 -1 -3 -3 -2 -4_x000A_Q -1 1 0 0 -3 5 2 -2 0 -3 -2 1 0 -3 -1 0 -1 -2 -1 -2 0 3 -1 -4_x000A_E -1 0 0 2 -4 2 5 -2 0 -3 -3 1 -2 -3 -1 0 -1 -3 -2 -2 1 4 -1 -4_x000A_G 0 -2 0 -1 -3 -2 -2 6 -2 -4 -4 -2 -3 -3 -2 0 -2 -2 -3 -3 -1 -2 -1 -4_x000A_H -2 0 1 -1 -3 0 0 -2 8 -3 -3 -1 -2 -1 -2 -1 -2 -2 2 -3 0 0 -1 -4_x000A_I -1 -3 -3 -3 -1 -3 -3 -4 -3 4 2 -3 1 0 -3 -2 -1 -3 -1 3 -3 -3 -1 -4_x000A_L -1 -2 -3 -4 -1 -2 -3 -4 -3 2 4 -2 2 0 -3 -2 -1 -2 -1 1 -4 -3 -1 -4_x000A_K -1 2 0 -1 -3 1 1 -2 -1 -3 -2 5 -1 -3 -1 0 -1 -3 -2 -2 0 1 -1 -4_x000A_M -1 -1 -2 -3 -1 0 -2 -3 -2 1 2 -1 5 0 -2 -1 -1 -1 -1 1 -3 -1 -1 -4_x000A_F -2 -3 -3 -3 -2 -3 -3 -3 -1 0 0 -3 0 6 -4 -2 -2 1 3 -1 -3 -3 -1 -4_x000A_P -1 -2 -2 -1 -3 -1 -1 -2 -2 -3 -3 -1 -2 -4 7 -1 -1 -4 -3 -2 -2 -1 -2 -4_x000A_S 1 -1 1 0 -1 0 0 0 -1 -2 -2 0 -1 -2 -1 4 1 -3 -2 -2 0 0 0 -4_x000A_T 0 -1 0 -1 -1 -1 -1 -2 -2 -1 -1 -1 -1 -2 -1 1 5 -2 -2 0 -1 -1 0 -4_x000A_W -3 -3 -4 -4 -2 -2 -3 -2 -2 -3 -2 -3 -1 1 -4 -3 -2 11 2 -3 -4 -3 -2 -4_x000A_Y -2 -2 -2 -3 -2 -1 -2 -3 2 -1 -1 -2 -1 3 -3 -2 -2 2 7 -1 -3 -2 -1 -4_x000A_V 0 -3 -3 -3 -1 -2 -2 -3 -3 3 1 -2 1 -1 -2 -2 0 -3 -1 4 -3 -2 -1 -4_x000A_B -2 -1 3 4 -3 0 1 -1 0 -3 -4 0 -3 -3 -2 0 -1 -4 -3 -3 4 1 -1 -4_x000A_Z -1 0 0 1 -3 3 4 -2 0 -3 -3 1 -1 -3 -1 0 -1 -3 -2 -2 1 4 -1 -4_x000A_X 0 -1 -1 -1 -2 -1 -1 -1 -1 -1 -1 -1 -1 -1 -2 0 0 -2 -1 -1 -1 -1 -1 -4_x000A_* -4 -4 -4 -4 -4 -4 -4 -4 -4 -4 -4 -4 -4 -4 -4 -4 -4 -4 -4 -4 -4 -4 -4 1</S>
        </Props>
      </Obj>
      <Obj N="Rows" RefId="4">
        <TN RefId="4">
          <T>System.Collections.ObjectModel.ReadOnlyCollection`1[[MsaTools.AlignedRow, MsaTools.Core, Version=1.0.0.0, Culture=neutral, PublicKeyToken=null]]</T>
          <T>System.Object</T>
        </TN>
        <LST>
          <Obj RefId="5">
            <TN RefId="5">
              <T>MsaTools.AlignedRow</T>
              <T>System.Object</T>
            </TN>
            <ToString>MKVLAGHCDEF</ToString>
            <Props>
              <S N="Name">Seq1</S>
              <S N="Description"></S>
              <S N="Aligned">MKVLAGHCDEF</S>
              <S N="Residues">MKVLAGHCDEF</S>
              <I32 N="Start">1</I32>
              <I32 N="End">11</I32>
              <B N="IsReversed">false</B>
              <S N="GapColumns"></S>
              <Nil N="Insertions" />
            </Props>
          </Obj>
          <Obj RefId="6">
            <TNRef RefId="5" />
            <ToString>MKILA-GHDEF</ToString>
            <Props>
              <S N="Name">Seq2</S>
              <S N="Description"></S>
              <S N="Aligned">MKILA-GHDEF</S>
              <S N="Residues">MKILAGHDEF</S>
              <I32 N="Start">1</I32>
              <I32 N="End">10</I32>
              <B N="IsReversed">false</B>
              <S N="GapColumns">6</S>
              <Nil N="Insertions" />
            </Props>
          </Obj>
          <Obj RefId="7">
            <TNRef RefId="5" />
            <ToString>MRVLG-HCDEY</ToString>
            <Props>
              <S N="Name">Seq3</S>
              <S N="Description"></S>
              <S N="Aligned">MRVLG-HCDEY</S>
              <S N="Residues">MRVLGHCDEY</S>
              <I32 N="Start">1</I32>
              <I32 N="End">10</I32>
              <B N="IsReversed">false</B>
              <S N="GapColumns">6</S>
              <Nil N="Insertions" />
            </Props>
          </Obj>
        </LST>
      </Obj>
      <Obj N="Confidence" RefId="8">
        <TN RefId="6">
          <T>System.Collections.ObjectModel.ReadOnlyCollection`1[[System.Double, System.Private.CoreLib, Version=10.0.0.0, Culture=neutral, PublicKeyToken=7cec85d7bea7798e]]</T>
          <T>System.Object</T>
        </TN>
        <LST>
          <Db>0.89</Db>
          <Db>0.893</Db>
          <Db>0.876</Db>
          <Db>0.832</Db>
          <Db>0.681</Db>
          <Db>0</Db>
          <Db>0.631</Db>
          <Db>0.654</Db>
          <Db>0.927</Db>
          <Db>0.945</Db>
          <Db>0.938</Db>
        </LST>
      </Obj>
      <Nil N="Statistics" />
      <Nil N="Weight" />
      <Nil N="PairScoring" />
      <Nil N="Annotations" />
    </Props>
  </Obj>
</Objs>